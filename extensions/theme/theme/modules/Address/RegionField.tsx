import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import SelectField from "theme/components/forms/SelectField";
import TextField from "theme/components/forms/TextField";
import type { FieldProps } from "theme/components/forms/useField";
import type { CountryFragment } from "~/graphql/graphql";

interface RegionFieldProps extends FieldProps {
  autoComplete: string;
  country: CountryFragment | undefined;
}

export default function RegionField({ country, ...field }: RegionFieldProps): ReactNode {
  const t = useTranslate();
  const optional = !country?.regionRequired;
  if (!country?.regions.length) return <TextField {...field} optional={optional} />;

  // A saved address holds either the code or the name.
  const saved = country.regions.find(({ name }) => name === field.defaultValue)?.code;
  return (
    <SelectField
      key={country.code}
      {...field}
      defaultValue={saved ?? field.defaultValue}
      optional={optional}
    >
      <option value="">{t("form.choose")}</option>
      {country.regions.map(({ code, name }) => (
        <option key={code} value={code}>
          {name}
        </option>
      ))}
    </SelectField>
  );
}
