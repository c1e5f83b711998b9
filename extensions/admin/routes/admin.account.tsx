import { UserError } from "devanture/core";
import { setPassword, type Member } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Form, redirect, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { attemptLogin } from "../access/log-in.server";
import NewPasswordField from "../access/NewPasswordField";
import { startLogin } from "../access/session.server";
import { orProblem, textOf, type Refusal } from "../forms.server";
import { HOME_PATH } from "../paths";
import { Field } from "../ui/Field";
import FormProblem from "../ui/FormProblem";
import PageHeader from "../ui/PageHeader";
import SubmitButton from "../ui/SubmitButton";

export async function loader(args: LoaderFunctionArgs): Promise<Member> {
  return (await requireAdmin(args, "admin.access")).member;
}

export async function action(args: ActionFunctionArgs): Promise<Response | Refusal> {
  const admin = await requireAdmin(args, "admin.access");
  const { email } = admin.member;
  const form = await args.request.formData();
  return orProblem(async () => {
    if (!(await attemptLogin(admin, email, textOf(form, "current")))) {
      throw new UserError("The current password is wrong.");
    }
    await startLogin(admin.app.user, await setPassword(admin.db, email, textOf(form, "password")));
    await admin.notify("Your password is changed, and you are logged out everywhere else.");
    return redirect(HOME_PATH);
  });
}

export { keepForm as clientAction } from "../keep-form";

export default function Account(): ReactNode {
  const { email, role } = useLoaderData<typeof loader>();
  return (
    <>
      <PageHeader title="Your account" />
      <Form method="post" className="admin-card admin-form admin-narrow">
        <FormProblem />
        <Field
          label="E-mail address"
          hint={`You are an ${role}.`}
          autoComplete="username"
          value={email}
          readOnly
        />
        <Field
          label="Current password"
          name="current"
          type="password"
          autoComplete="current-password"
          required
        />
        <NewPasswordField label="New password" />
        <SubmitButton>Change the password</SubmitButton>
      </Form>
    </>
  );
}
