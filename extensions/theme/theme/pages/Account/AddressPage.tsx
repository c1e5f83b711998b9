import { useTranslate } from "devanture/react";
import { useState, type ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import Checkbox from "theme/components/forms/Checkbox";
import Form from "theme/components/forms/Form";
import Notice from "theme/components/molecules/Notice";
import ShownValues from "theme/modules/Account/ShownValues";
import AddressFields from "theme/modules/Address/AddressFields";
import type { AddressInput } from "theme/modules/Address/addressInput";
import type { CountryFragment } from "~/graphql/graphql";

export interface AddressPageProps {
  title: string;
  address: AddressInput;
  isDefault: boolean;
  countries: CountryFragment[];
  /** The address as it is saved, from `encodeShown`. */
  shown?: string;
  /** Whose form it is, for restoring it after a login. */
  owner?: string;
  warning?: string;
}

export default function AddressPage(props: AddressPageProps): ReactNode {
  const t = useTranslate();
  const { title, countries, owner, warning } = props;
  // The data reloads when the shopper returns to the tab, and the fields must still match `shown`.
  const [{ address, isDefault, shown }] = useState(props);
  return (
    <>
      <h1>{title}</h1>
      <Form intent="save" className="form account__form" replace>
        {warning && (
          <Notice tone="warning" takesFocus>
            {warning}
          </Notice>
        )}
        <ShownValues value={shown} />
        <input type="hidden" name="owner" value={owner ?? ""} />
        <AddressFields name="address" section="shipping" countries={countries} address={address} />
        <Checkbox name="isDefault" label={t("address.makeDefault")} defaultChecked={isDefault} />
        <div className="form__actions">
          <button className="button">{t("form.save")}</button>
          <Link to="/user/addresses" className="text-button">
            {t("form.cancel")}
          </Link>
        </div>
      </Form>
    </>
  );
}
