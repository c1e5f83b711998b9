import { Restricted, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import { useActionData } from "react-router";
import Icon from "theme/components/atoms/Icon";
import Form from "theme/components/forms/Form";
import { isFormResult } from "theme/components/forms/formResult";
import PasswordField from "theme/components/forms/PasswordField";
import DoneNotice from "theme/modules/Account/DoneNotice";
import NamesForm from "theme/pages/Account/NamesForm";
import type { ProfileFragment } from "~/graphql/graphql";

export default function ProfilePage({ profile }: { profile: ProfileFragment }): ReactNode {
  const t = useTranslate();
  const answer = useActionData<unknown>();
  const triedToDelete = isFormResult(answer) && answer.intent === "delete";
  // For password managers, which must know whose password it is.
  const username = <input autoComplete="username" value={profile.email} hidden readOnly />;

  return (
    <>
      <h1>{t("account.profile")}</h1>
      <DoneNotice expected={["profile", "password"]} />
      <NamesForm profile={profile} />
      <Form intent="password" className="form account__form" replace resetsOnSuccess>
        <h2>{t("form.password")}</h2>
        {username}
        <PasswordField name="currentPassword" label={t("account.currentPassword")} />
        <PasswordField name="newPassword" label={t("account.newPassword")} isNew />
        <button className="button">{t("account.changePassword")}</button>
      </Form>
      <Restricted to="commerce.deleteAccount">
        <details className="account__form" open={triedToDelete} suppressHydrationWarning>
          <summary>
            {t("account.delete")} <Icon name="down" />
          </summary>
          <Form intent="delete" replace>
            <p>{t("account.delete.text")}</p>
            {username}
            <PasswordField label={t("account.delete.password")} />
            <button className="button button--danger">{t("account.delete.submit")}</button>
          </Form>
        </details>
      </Restricted>
    </>
  );
}
