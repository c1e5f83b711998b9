import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import EmailField from "theme/components/forms/EmailField";
import Form from "theme/components/forms/Form";
import DoneNotice from "theme/modules/Account/DoneNotice";
import EntryLink from "theme/pages/Login/EntryLink";

export default function ForgotPasswordPage(): ReactNode {
  const t = useTranslate();
  return (
    <div className="entry">
      <h1>{t("account.forgot")}</h1>
      <p>{t("account.forgot.text")}</p>
      <DoneNotice expected={["linkSent"]} />
      <Form intent="requestReset" replace>
        <EmailField autoComplete="username" />
        <button className="button button--large">{t("account.forgot.submit")}</button>
      </Form>
      <p>
        <EntryLink to="/login">{t("account.backToLogIn")}</EntryLink>
      </p>
    </div>
  );
}
