import { createHandle } from "devanture/handle";
import type { ReactNode } from "react";
import { redirect, useActionData, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import formAction, { type FormAnswer } from "theme/components/forms/formAction.server";
import type { FormResult } from "theme/components/forms/formResult";
import { refusal } from "theme/components/forms/refusal";
import { takeErrand, welcome } from "theme/modules/Account/entering.server";
import { accountsApp } from "theme/modules/Account/guards.server";
import DeadLinkPage from "theme/pages/Login/DeadLinkPage";
import ResetPasswordPage from "theme/pages/Login/ResetPasswordPage";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import { ResetLinkDocument, ResetPasswordDocument } from "~/graphql/graphql";

export { default as clientAction } from "theme/components/forms/keepWhenUnsent";
export { privateMeta as meta } from "theme/seo/privatePage";

export const handle = createHandle({ getSitemapEntries: () => null });

export async function loader(args: LoaderFunctionArgs): Promise<PrivatePage & { isDead: boolean }> {
  const token = args.url.searchParams.get("token");
  if (!token) throw redirect("/forgot-password");
  const app = accountsApp(args);
  const link = { token, email: args.url.searchParams.get("email") };
  const isDead = !(await app.graphql.query(ResetLinkDocument, link)).isResetLinkValid;
  return { ...privatePage(app, isDead ? "account.reset.dead" : "account.reset"), isDead };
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
      if (result.errors.length === 0) {
        const errand = new URLSearchParams([...search, ...(await takeErrand(submission))]);
        return welcome({ ...submission, search: errand }, "/user?done=password");
      }
      const wantsEmail = result.errors.some(({ field }) => field === "email");
      return refusal(wantsEmail ? { email: "", ...values } : values, result.errors);
    },
  });
}

export default function ResetPassword(): ReactNode {
  const result = useActionData<FormResult>();
  if (useLoaderData<typeof loader>().isDead) return <DeadLinkPage />;
  return <ResetPasswordPage asksForEmail={result?.values.email !== undefined} />;
}
