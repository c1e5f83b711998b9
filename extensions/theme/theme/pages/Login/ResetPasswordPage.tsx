import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import EmailField from "theme/components/forms/EmailField";
import Form from "theme/components/forms/Form";
import PasswordField from "theme/components/forms/PasswordField";
import EntryLink from "theme/pages/Login/EntryLink";

/** `asksForEmail` is for a backend that needs the address, when its link does not give it. */
export default function ResetPasswordPage({ asksForEmail }: { asksForEmail: boolean }): ReactNode {
  const t = useTranslate();
  return (
    <div className="entry">
      <h1>{t("account.reset")}</h1>
      <p>{t("account.reset.text")}</p>
      <Form intent="reset" replace>
        {asksForEmail && <EmailField autoComplete="username" />}
        <PasswordField label={t("account.newPassword")} isNew />
        <button className="button button--large">{t("account.reset.submit")}</button>
      </Form>
      <p>
        <EntryLink to="/forgot-password">{t("account.reset.again")}</EntryLink>
      </p>
    </div>
  );
}
