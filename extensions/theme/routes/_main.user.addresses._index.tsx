import type { ReactNode } from "react";
import { useLoaderData, type ActionFunctionArgs, type LoaderFunctionArgs } from "react-router";
import formAction, { type FormAnswer } from "theme/components/forms/formAction.server";
import { accountsApp, requireCustomer, thenGoTo } from "theme/modules/Account/guards.server";
import AddressesPage from "theme/pages/Account/AddressesPage";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import { AddressesDocument, DeleteAddressDocument } from "~/graphql/graphql";
import type { SavedAddressFragment } from "~/graphql/graphql";

export { privateMeta as meta } from "theme/seo/privatePage";

type AddressesData = PrivatePage & { addresses: SavedAddressFragment[] };

export async function loader(args: LoaderFunctionArgs): Promise<AddressesData> {
  const app = accountsApp(args);
  const { addresses } = requireCustomer(args, await app.graphql.query(AddressesDocument));
  return { ...privatePage(app, "account.addresses"), addresses };
}

export function action(args: ActionFunctionArgs): Promise<FormAnswer> {
  return formAction(args, {
    async delete({ app, values: { id = "" } }) {
      const answer = await app.graphql.mutate(DeleteAddressDocument, { id });
      return thenGoTo("/user/addresses?done=addressDeleted", answer);
    },
  });
}

export default function Addresses(): ReactNode {
  return <AddressesPage addresses={useLoaderData<typeof loader>().addresses} />;
}
