import { redirect, type ActionFunctionArgs, type LoaderFunctionArgs } from "react-router";
import formAction, { type FormAnswer } from "theme/components/forms/formAction.server";
import { guestPage, welcome } from "theme/modules/Account/entering.server";
import { forgetCartHints } from "theme/modules/Cart/cartHint.server";
import type { PrivatePage } from "theme/seo/privatePage";
import { LogInDocument, LogOutDocument } from "~/graphql/graphql";

export { default as clientAction } from "theme/components/forms/keepWhenUnsent";
export { default } from "theme/pages/Login/LoginPage";
export { privateMeta as meta } from "theme/seo/privatePage";

export function loader(args: LoaderFunctionArgs): Promise<PrivatePage> {
  return guestPage(args, "account.logIn");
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
      return redirect("/login?done=loggedOut");
    },
  });
}
