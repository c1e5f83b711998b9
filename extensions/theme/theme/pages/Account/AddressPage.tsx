import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import Checkbox from "theme/components/forms/Checkbox";
import Form from "theme/components/forms/Form";
import AddressFields from "theme/modules/Address/AddressFields";
import type { AddressInput } from "theme/modules/Address/addressInput";
import type { CountryFragment } from "~/graphql/graphql";

export interface AddressPageProps {
  title: string;
  address: AddressInput;
  isDefault: boolean;
  countries: CountryFragment[];
}

export default function AddressPage(props: AddressPageProps): ReactNode {
  const t = useTranslate();
  const { title, address, isDefault, countries } = props;
  return (
    <>
      <h1>{title}</h1>
      <Form intent="save" className="form account__form" replace>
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
