import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import Form from "theme/components/forms/Form";
import EmptyState from "theme/components/molecules/EmptyState";
import DoneNotice from "theme/modules/Account/DoneNotice";
import Address from "theme/modules/Address/Address";
import type { SavedAddressFragment } from "~/graphql/graphql";

export default function AddressesPage(props: { addresses: SavedAddressFragment[] }): ReactNode {
  const t = useTranslate();
  const { addresses } = props;
  const add = (
    <Link to="/user/addresses/new" className="button">
      {t("address.add")}
    </Link>
  );
  return (
    <>
      <h1>{t("account.addresses")}</h1>
      <DoneNotice expected={["addressSaved", "addressDeleted"]} />
      {addresses.length === 0 ? (
        <EmptyState icon="shop" title={t("address.none")} text={t("address.none.text")}>
          {add}
        </EmptyState>
      ) : (
        <Form intent="delete" replace>
          <ul className="address-cards">
            {addresses.map(({ id, isDefault, address }) => (
              <li key={id}>
                <Address address={address} />
                {isDefault && <span className="tag">{t("address.default")}</span>}
                <div className="form__actions">
                  <Link to={`/user/addresses/${encodeURIComponent(id)}`} className="text-button">
                    {t("address.edit")} <span className="visually-hidden">{address.line1}</span>
                  </Link>
                  <button name="id" value={id} className="text-button">
                    {t("address.delete")} <span className="visually-hidden">{address.line1}</span>
                  </button>
                </div>
              </li>
            ))}
          </ul>
          <div className="form__actions">{add}</div>
        </Form>
      )}
    </>
  );
}
