import { redirect, type ActionFunctionArgs, type LoaderFunctionArgs } from "react-router";
import formAction, { type FormAnswer } from "theme/components/forms/formAction.server";
import { guestPage, nextStep, welcome } from "theme/modules/Account/entering.server";
import type { PrivatePage } from "theme/seo/privatePage";
import { RegisterDocument } from "~/graphql/graphql";

export { default as clientAction } from "theme/components/forms/keepWhenUnsent";
export { default } from "theme/pages/Login/RegisterPage";
export { privateMeta as meta } from "theme/seo/privatePage";

export function loader(args: LoaderFunctionArgs): Promise<PrivatePage> {
  return guestPage(args, "account.register");
}

export function action(args: ActionFunctionArgs): Promise<FormAnswer> {
  return formAction(args, {
    async register(submission) {
      const { email = "", password = "", firstName = "", lastName = "" } = submission.values;
      const input = { email, password, firstName, lastName };
      const { result } = await submission.app.graphql.mutate(RegisterDocument, { input });
      if (result.errors.length > 0) return result.errors;
      return result.customer
        ? welcome(submission)
        : redirect(nextStep("/login", "confirm", submission));
    },
  });
}
