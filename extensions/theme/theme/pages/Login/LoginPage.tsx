import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import { useLocation } from "react-router";
import EmailField from "theme/components/forms/EmailField";
import Form from "theme/components/forms/Form";
import PasswordField from "theme/components/forms/PasswordField";
import Notice from "theme/components/molecules/Notice";
import DoneNotice from "theme/modules/Account/DoneNotice";
import EntryLink from "theme/pages/Login/EntryLink";

export default function LoginPage({ warning }: { warning?: string }): ReactNode {
  const t = useTranslate();
  const isForWish = new URLSearchParams(useLocation().search).has("wish");
  return (
    <div className="entry">
      <h1>{t("account.logIn")}</h1>
      <p>{t(isForWish ? "account.logIn.forWish" : "account.logIn.text")}</p>
      <DoneNotice expected={["loggedOut", "deleted", "confirm"]} />
      {warning && <Notice tone="warning">{warning}</Notice>}
      <Form intent="logIn" replace>
        <EmailField autoComplete="username" />
        <PasswordField />
        <p className="entry__aside">
          <EntryLink to="/forgot-password">{t("account.forgot")}</EntryLink>
        </p>
        <button className="button button--large">{t("account.logIn")}</button>
      </Form>
      <p>
        {t("account.haveNone")} <EntryLink to="/register">{t("account.register")}</EntryLink>
      </p>
    </div>
  );
}
