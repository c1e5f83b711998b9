import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Checkbox from "theme/components/forms/Checkbox";
import Choices, { type Choice } from "theme/components/forms/Choices";
import AddressFields from "theme/modules/Address/AddressFields";
import { mainAddressName, NEW_ADDRESS, shownAddress } from "theme/pages/Checkout/checkoutForm";
import Step from "theme/pages/Checkout/Step";
import type { BuyerFragment, CountryFragment, SavedAddressFragment } from "~/graphql/graphql";

interface AddressStepProps {
  buyer: BuyerFragment | null;
  countries: CountryFragment[];
  /** The one that a new address starts in. */
  country: string;
  needsShipping: boolean;
}

function choiceOf({ id, address }: SavedAddressFragment): Choice {
  const [name = "", ...rest] = address.lines;
  return { value: id, label: name, description: rest.join(", ") };
}

/** Styles alone show the fields of a new address, and of a billing one, when they are asked for. */
export default function AddressStep(props: AddressStepProps): ReactNode {
  const t = useTranslate();
  const { buyer, countries, country, needsShipping } = props;
  const name = mainAddressName(needsShipping);
  const saved = buyer?.addresses ?? [];
  const blank = { country, firstName: buyer?.firstName, lastName: buyer?.lastName };
  const another = { value: NEW_ADDRESS, label: t("checkout.anotherAddress") };

  return (
    <>
      <Step title={t(`checkout.${name}`)}>
        {saved.length > 0 && (
          <Choices
            name="addressId"
            label={t("account.addresses")}
            choices={[...saved.map(choiceOf), another]}
          />
        )}
        {saved.map((address) => (
          <input key={address.id} type="hidden" {...shownAddress(address)} />
        ))}
        <div className="fields checkout__new-address">
          <AddressFields
            name={name}
            section={needsShipping ? "shipping" : "billing"}
            countries={countries}
            address={blank}
          />
          {buyer && (
            <Checkbox name="saveAddress" label={t("checkout.saveAddress")} defaultChecked />
          )}
        </div>
        {needsShipping && <Checkbox name="separateBilling" label={t("checkout.separateBilling")} />}
      </Step>
      {needsShipping && (
        <Step title={t("checkout.billingAddress")} className="checkout__billing">
          <AddressFields
            name="billingAddress"
            section="billing"
            countries={countries}
            address={blank}
          />
        </Step>
      )}
    </>
  );
}
