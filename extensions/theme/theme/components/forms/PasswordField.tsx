import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import TextField from "theme/components/forms/TextField";

interface PasswordFieldProps {
  /** It must hold "password", which keeps its value from being written back into the page. */
  name?: "password" | "currentPassword" | "newPassword";
  label?: string;
  /** The shopper is choosing it. */
  isNew?: boolean;
}

export default function PasswordField({ name, label, isNew }: PasswordFieldProps): ReactNode {
  const t = useTranslate();
  return (
    <TextField
      name={name ?? "password"}
      type="password"
      label={label ?? t("form.password")}
      hint={isNew ? t("form.password.hint") : undefined}
      autoComplete={isNew ? "new-password" : "current-password"}
    />
  );
}
