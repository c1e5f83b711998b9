import { createHandle } from "devanture/handle";
import type { ReactNode } from "react";
import { redirect, useActionData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import formAction, { type FormAnswer } from "theme/components/forms/formAction.server";
import type { FormResult } from "theme/components/forms/formResult";
import { refusal } from "theme/components/forms/refusal";
import { welcome } from "theme/modules/Account/entering.server";
import { accountsApp } from "theme/modules/Account/guards.server";
import ResetPasswordPage from "theme/pages/Login/ResetPasswordPage";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import { ResetPasswordDocument } from "~/graphql/graphql";

export { default as clientAction } from "theme/components/forms/keepWhenUnsent";
export { privateMeta as meta } from "theme/seo/privatePage";

export const handle = createHandle({ getSitemapEntries: () => null });

export function loader(args: LoaderFunctionArgs): PrivatePage {
  if (!args.url.searchParams.get("token")) throw redirect("/forgot-password");
  return privatePage(accountsApp(args), "account.reset");
}

export function action(args: ActionFunctionArgs): Promise<FormAnswer> {
  return formAction(args, {
    async reset(submission) {
      const { app, values, search } = submission;
      const { result } = await app.graphql.mutate(ResetPasswordDocument, {
        token: search.get("token") ?? "",
        email: values.email ?? search.get("email"),
        password: values.password ?? "",
      });
      if (result.errors.length === 0) return welcome(submission, "/user?done=password");
      const wantsEmail = result.errors.some(({ field }) => field === "email");
      return refusal(wantsEmail ? { email: "", ...values } : values, result.errors);
    },
  });
}

export default function ResetPassword(): ReactNode {
  const result = useActionData<FormResult>();
  return <ResetPasswordPage asksForEmail={result?.values.email !== undefined} />;
}
