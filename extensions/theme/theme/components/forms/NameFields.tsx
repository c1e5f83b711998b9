import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import TextField from "theme/components/forms/TextField";

interface NameFieldsProps {
  /** Goes before the fields' names: `address.`. */
  prefix?: string;
  /** Goes before their `autocomplete`. */
  section?: "shipping" | "billing";
  person?: { firstName?: string; lastName?: string } | null;
}

export default function NameFields({ prefix = "", section, person }: NameFieldsProps): ReactNode {
  const t = useTranslate();
  return (
    <div className="fields__row">
      <TextField
        name={`${prefix}firstName`}
        label={t("address.firstName")}
        autoComplete={section ? `${section} given-name` : "given-name"}
        defaultValue={person?.firstName}
      />
      <TextField
        name={`${prefix}lastName`}
        label={t("address.lastName")}
        autoComplete={section ? `${section} family-name` : "family-name"}
        defaultValue={person?.lastName}
      />
    </div>
  );
}
