import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import TextField from "theme/components/forms/TextField";

interface EmailFieldProps {
  /** `username` beside a password, so that password managers keep the two together. */
  autoComplete?: "email" | "username";
  hint?: string;
}

export default function EmailField({ autoComplete = "email", hint }: EmailFieldProps): ReactNode {
  const t = useTranslate();
  return (
    <TextField
      name="email"
      type="email"
      label={t("form.email")}
      hint={hint}
      autoComplete={autoComplete}
      autoCapitalize="none"
      spellCheck={false}
    />
  );
}
