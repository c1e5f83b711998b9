import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import EmailField from "theme/components/forms/EmailField";
import Form from "theme/components/forms/Form";
import NameFields from "theme/components/forms/NameFields";
import PasswordField from "theme/components/forms/PasswordField";
import EntryLink from "theme/pages/Login/EntryLink";

export default function RegisterPage(): ReactNode {
  const t = useTranslate();
  return (
    <div className="entry">
      <h1>{t("account.register")}</h1>
      <p>{t("account.register.text")}</p>
      <Form intent="register" replace>
        <NameFields />
        <EmailField autoComplete="username" />
        <PasswordField isNew />
        <button className="button button--large">{t("account.register.submit")}</button>
      </Form>
      <p>
        {t("account.haveOne")} <EntryLink to="/login">{t("account.logIn")}</EntryLink>
      </p>
    </div>
  );
}
