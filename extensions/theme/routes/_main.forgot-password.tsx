import { createHandle } from "devanture/handle";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import formAction, { type FormAnswer } from "theme/components/forms/formAction.server";
import { keepErrand, nextStep } from "theme/modules/Account/entering.server";
import { accountsApp, thenGoTo } from "theme/modules/Account/guards.server";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import { RequestPasswordResetDocument } from "~/graphql/graphql";

export { default as clientAction } from "theme/components/forms/keepWhenUnsent";
export { default } from "theme/pages/Login/ForgotPasswordPage";
export { privateMeta as meta } from "theme/seo/privatePage";

export const handle = createHandle({ getSitemapEntries: () => null });

export function loader(args: LoaderFunctionArgs): PrivatePage {
  return privatePage(accountsApp(args), "account.forgot");
}

export function action(args: ActionFunctionArgs): Promise<FormAnswer> {
  return formAction(args, {
    async requestReset(submission) {
      const { email = "" } = submission.values;
      const answer = await submission.app.graphql.mutate(RequestPasswordResetDocument, { email });
      if (answer.result.errors.length === 0) await keepErrand(submission);
      return thenGoTo(nextStep("/forgot-password", "linkSent", submission), answer);
    },
  });
}
