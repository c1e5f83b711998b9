import { completeSetup, isSetupToken } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { data, Form, Link, redirect, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import { visitAdmin } from "../access/guard.server";
import NewPasswordField from "../access/NewPasswordField";
import { startLogin } from "../access/session.server";
import { orProblem, textOf, type Refusal } from "../forms.server";
import { HOME_PATH, LOGIN_PATH } from "../paths";
import { Field } from "../ui/Field";
import FormProblem from "../ui/FormProblem";
import PageHeader from "../ui/PageHeader";
import SubmitButton from "../ui/SubmitButton";

type Validity = ReturnType<typeof data<{ isValid: boolean }>>;

const tokenOf = (url: URL): string => url.searchParams.get("token") ?? "";

export async function loader(args: LoaderFunctionArgs): Promise<Validity> {
  const { db } = await visitAdmin(args);
  const isValid = await isSetupToken(db, tokenOf(args.url));
  return data({ isValid }, isValid ? 200 : 403);
}

export async function action(args: ActionFunctionArgs): Promise<Response | Refusal> {
  const { app, db } = await visitAdmin(args);
  const token = tokenOf(args.url);
  // Before the password is hashed, which is costly.
  if (!(await isSetupToken(db, token))) {
    return data({ problem: "This set-up link has been used, or has expired." }, 403);
  }
  const form = await args.request.formData();
  const owner = { email: textOf(form, "email"), password: textOf(form, "password") };
  return orProblem(async () => {
    await startLogin(app.user, await completeSetup(db, token, owner));
    return redirect(HOME_PATH);
  });
}

export { keepForm as clientAction } from "../keep-form";

export default function SetUp(): ReactNode {
  const { isValid } = useLoaderData<typeof loader>();
  if (!isValid) {
    return (
      <div className="admin-card admin-form">
        <PageHeader title="This link no longer works" />
        <p>
          A set-up link works once, within a day. While the admin has no owner, the server prints a
          new one each time it starts.
        </p>
        <Link className="admin-button" to={LOGIN_PATH}>
          Log in
        </Link>
      </div>
    );
  }
  return (
    <Form method="post" className="admin-card admin-form">
      <PageHeader title="Set up the admin" />
      <p className="admin-muted">You will be the shop’s owner, and can add your team afterwards.</p>
      <FormProblem />
      <Field label="E-mail address" name="email" type="email" autoComplete="username" required />
      <NewPasswordField label="Password" />
      <SubmitButton>Create the owner</SubmitButton>
    </Form>
  );
}
