import type { ReactNode } from "react";
import { useLoaderData, type ActionFunctionArgs, type LoaderFunctionArgs } from "react-router";
import formAction, { type FormAnswer } from "theme/components/forms/formAction.server";
import { withEdits } from "theme/modules/Account/editedValues";
import {
  accountsApp,
  logInAgain,
  requireCustomer,
  thenGoTo,
} from "theme/modules/Account/guards.server";
import { forgetCartHints } from "theme/modules/Cart/cartHint.server";
import ProfilePage from "theme/pages/Account/ProfilePage";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import * as graphql from "~/graphql/graphql";

export { default as clientAction } from "theme/components/forms/keepWhenUnsent";
export { privateMeta as meta } from "theme/seo/privatePage";

type ProfileData = PrivatePage & { profile: graphql.ProfileFragment };

export async function loader(args: LoaderFunctionArgs): Promise<ProfileData> {
  const app = accountsApp(args);
  const profile = requireCustomer(args, await app.graphql.query(graphql.ProfileDocument));
  return { ...privatePage(app, "account.profile"), profile };
}

export function action(args: ActionFunctionArgs): Promise<FormAnswer> {
  return formAction(args, {
    async profile({ app, values }) {
      const { customer } = await app.graphql.query(graphql.ProfileDocument);
      if (!customer) return logInAgain("/user");
      const current = { firstName: customer.firstName, lastName: customer.lastName };
      const { firstName = "", lastName = "" } = withEdits(current, values);
      const names = { firstName, lastName };
      const answer = await app.graphql.mutate(graphql.UpdateCustomerDocument, names);
      return thenGoTo("/user?done=profile", answer);
    },
    async password({ app, values: { currentPassword = "", newPassword = "" } }) {
      const passwords = { currentPassword, newPassword };
      const answer = await app.graphql.mutate(graphql.ChangePasswordDocument, passwords);
      return thenGoTo("/user?done=password", answer);
    },
    async delete({ app, values: { password = "" } }) {
      const answer = await app.graphql.mutate(graphql.DeleteAccountDocument, { password });
      if (answer.result.errors.length === 0) forgetCartHints(app);
      return thenGoTo("/login?done=deleted", answer);
    },
  });
}

export default function Profile(): ReactNode {
  return <ProfilePage profile={useLoaderData<typeof loader>().profile} />;
}
