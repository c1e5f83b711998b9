import type { ReactNode } from "react";
import { Field } from "../ui/Field";

export default function NewPasswordField({ label }: { label: string }): ReactNode {
  return (
    <Field
      label={label}
      hint="At least 12 characters."
      name="password"
      type="password"
      autoComplete="new-password"
      minLength={12}
      required
    />
  );
}
