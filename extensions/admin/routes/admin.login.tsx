import { UserError } from "devanture/core";
import { hasStaff } from "devanture/local-store/back-office";
import { safeReturnTo } from "devanture/session";
import type { ReactNode } from "react";
import { Form, redirect, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import { visitAdmin } from "../access/guard.server";
import { attemptLogin } from "../access/log-in.server";
import { startLogin } from "../access/session.server";
import { orProblem, textOf, type Refusal } from "../forms.server";
import { HOME_PATH, isAdminPath } from "../paths";
import { Field } from "../ui/Field";
import FormProblem from "../ui/FormProblem";
import Notice from "../ui/Notice";
import PageHeader from "../ui/PageHeader";
import SubmitButton from "../ui/SubmitButton";

function onward(url: URL): Response {
  const to = safeReturnTo(url.searchParams.get("returnTo"), HOME_PATH);
  return redirect(isAdminPath(to) ? to : HOME_PATH);
}

export async function loader(args: LoaderFunctionArgs): Promise<{ isSetUp: boolean }> {
  const { db, member } = await visitAdmin(args);
  if (member) throw onward(args.url);
  return { isSetUp: await hasStaff(db) };
}

export async function action(args: ActionFunctionArgs): Promise<Response | Refusal> {
  const visit = await visitAdmin(args);
  const form = await args.request.formData();
  return orProblem(async () => {
    const login = await attemptLogin(visit, textOf(form, "email"), textOf(form, "password"));
    if (!login) throw new UserError("The e-mail address or the password is wrong.");
    await startLogin(visit.app.user, login);
    return onward(args.url);
  });
}

export { keepForm as clientAction } from "../keep-form";

export default function LogIn(): ReactNode {
  const { isSetUp } = useLoaderData<typeof loader>();
  return (
    <Form method="post" className="admin-card admin-form">
      <PageHeader title="Log in" />
      {!isSetUp && (
        <Notice>
          The admin has no owner yet. Open the link that the server printed when it started, or run{" "}
          <code>devanture admin create</code>.
        </Notice>
      )}
      <FormProblem />
      <Field label="E-mail address" name="email" type="email" autoComplete="username" required />
      <Field
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        required
      />
      <SubmitButton>Log in</SubmitButton>
    </Form>
  );
}
