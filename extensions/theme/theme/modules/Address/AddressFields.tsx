import { useTranslate } from "devanture/react";
import { use, useEffect, useRef, useState, type ReactNode } from "react";
import { FormResultContext } from "theme/components/forms/formResult";
import NameFields from "theme/components/forms/NameFields";
import SelectField from "theme/components/forms/SelectField";
import TextField from "theme/components/forms/TextField";
import type { FieldProps } from "theme/components/forms/useField";
import type { AddressInput } from "theme/modules/Address/addressInput";
import RegionField from "theme/modules/Address/RegionField";
import type { CountryFragment } from "~/graphql/graphql";

interface AddressFieldsProps {
  /** The fields are named `${name}.city` and so on, as the server's errors are. */
  name: string;
  /** Tells the browser which of the shopper's addresses to offer. */
  section: "shipping" | "billing";
  countries: CountryFragment[];
  address: AddressInput;
}

/** What is required, and the list of regions, follow the country. */
export default function AddressFields(props: AddressFieldsProps): ReactNode {
  const t = useTranslate();
  const { name, section, countries, address } = props;
  const sent = use(FormResultContext)?.values[`${name}.country`];
  const [code, setCode] = useState(sent ?? address.country);
  const country = countries.find((candidate) => candidate.code === code) ?? countries[0];

  // It may have been chosen before the script arrived.
  const select = useRef<HTMLSelectElement>(null);
  useEffect(() => setCode(select.current?.value), []);

  const field = (
    part: keyof AddressInput,
    token: string,
  ): FieldProps & { autoComplete: string } => ({
    name: `${name}.${part}`,
    label: t(`address.${part}`),
    defaultValue: address[part],
    autoComplete: `${section} ${token}`,
  });

  return (
    <div className="fields">
      <SelectField
        {...field("country", "country")}
        ref={select}
        onChange={(event) => setCode(event.currentTarget.value)}
      >
        {countries.map((option) => (
          <option key={option.code} value={option.code}>
            {option.name}
          </option>
        ))}
      </SelectField>
      <NameFields prefix={`${name}.`} section={section} person={address} />
      <TextField {...field("line1", "address-line1")} />
      <div className="fields__row fields__row--wide">
        <TextField {...field("line2", "address-line2")} optional />
        <TextField {...field("company", "organization")} optional />
      </div>
      <div className="fields__row">
        <TextField {...field("postcode", "postal-code")} optional={!country?.postcodeRequired} />
        <TextField {...field("city", "address-level2")} />
      </div>
      <div className="fields__row fields__row--wide">
        <RegionField {...field("region", "address-level1")} country={country} />
        <TextField {...field("phone", "tel")} type="tel" optional={!country?.phoneRequired} />
      </div>
    </div>
  );
}
