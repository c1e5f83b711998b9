import type { ReactNode } from "react";
import { Outlet, useLoaderData, type LoaderFunctionArgs } from "react-router";
import AccountLayout from "theme/layouts/AccountLayout";
import { accountsApp, requireCustomer } from "theme/modules/Account/guards.server";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import { ProfileDocument, type ProfileFragment } from "~/graphql/graphql";

export { privateMeta as meta } from "theme/seo/privatePage";

type UserData = PrivatePage & { profile: ProfileFragment };

export async function loader(args: LoaderFunctionArgs): Promise<UserData> {
  const app = accountsApp(args);
  const profile = requireCustomer(args, await app.graphql.query(ProfileDocument));
  return { ...privatePage(app, "layout.account"), profile };
}

export default function User(): ReactNode {
  return (
    <AccountLayout profile={useLoaderData<typeof loader>().profile}>
      <Outlet />
    </AccountLayout>
  );
}
