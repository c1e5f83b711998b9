import type { ReactNode } from "react";
import { redirect, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import formAction, { type FormAnswer } from "theme/components/forms/formAction.server";
import { guestPage, welcome } from "theme/modules/Account/entering.server";
import { accountsApp } from "theme/modules/Account/guards.server";
import { forgetUnsavedAddress } from "theme/modules/Address/addressForm.server";
import { forgetCartHints } from "theme/modules/Cart/cartHint.server";
import LoginPage from "theme/pages/Login/LoginPage";
import type { PrivatePage } from "theme/seo/privatePage";
import { LogInDocument, LogOutDocument } from "~/graphql/graphql";

export { default as clientAction } from "theme/components/forms/keepWhenUnsent";
export { privateMeta as meta } from "theme/seo/privatePage";

export async function loader(
  args: LoaderFunctionArgs,
): Promise<PrivatePage & { warning?: string }> {
  const page = await guestPage(args, "account.logIn");
  if (!args.url.searchParams.has("unsaved")) return page;
  const warning = accountsApp(args).intl.formatMessage({ id: "server.account.unsaved.login" });
  return { ...page, warning };
}

export function action(args: ActionFunctionArgs): Promise<FormAnswer> {
  return formAction(args, {
    async logIn(submission) {
      const { email = "", password = "" } = submission.values;
      const { result } = await submission.app.graphql.mutate(LogInDocument, { email, password });
      return result.errors.length > 0 ? result.errors : welcome(submission);
    },
    async logOut({ app }) {
      await app.graphql.mutate(LogOutDocument);
      forgetCartHints(app);
      await forgetUnsavedAddress(app);
      return redirect("/login?done=loggedOut");
    },
  });
}

export default function Login(): ReactNode {
  return <LoginPage warning={useLoaderData<typeof loader>().warning} />;
}
