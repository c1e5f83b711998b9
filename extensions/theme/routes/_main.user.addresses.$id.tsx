import type { ReactNode } from "react";
import { useLoaderData, useParams } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import formAction, { type FormAnswer } from "theme/components/forms/formAction.server";
import { accountsApp, requireCustomer, thenGoTo } from "theme/modules/Account/guards.server";
import { savedAddress, typedAddress } from "theme/modules/Address/addressInput";
import notFound from "theme/navigation/notFound";
import AddressPage, { type AddressPageProps } from "theme/pages/Account/AddressPage";
import { privatePage } from "theme/seo/privatePage";
import { AddressesDocument, CountriesDocument, SaveAddressDocument } from "~/graphql/graphql";

export { default as clientAction } from "theme/components/forms/keepWhenUnsent";
export { default as ErrorBoundary } from "theme/pages/Error/RouteError";
export { privateMeta as meta } from "theme/seo/privatePage";

const NEW = "new";

export async function loader(args: LoaderFunctionArgs): Promise<AddressPageProps> {
  const app = accountsApp(args);
  const { addresses, ...names } = requireCustomer(args, await app.graphql.query(AddressesDocument));
  const saved = addresses.find(({ id }) => id === args.params.id);
  if (!saved && args.params.id !== NEW) throw notFound();
  const { countries } = await app.graphql.query(CountriesDocument);
  const country = addresses[0]?.address.country ?? app.config.shop.default_country_id ?? undefined;
  return {
    ...privatePage(app, saved ? "address.edit.title" : "address.add"),
    address: saved ? savedAddress(saved.address) : { ...names, country },
    isDefault: saved?.isDefault ?? addresses.length === 0,
    countries,
  };
}

export function action(args: ActionFunctionArgs): Promise<FormAnswer> {
  return formAction(args, {
    async save({ app, values }) {
      const answer = await app.graphql.mutate(SaveAddressDocument, {
        id: args.params.id === NEW ? null : args.params.id,
        address: typedAddress(values, "address"),
        isDefault: "isDefault" in values,
      });
      return thenGoTo("/user/addresses?done=addressSaved", answer);
    },
  });
}

export default function Address(): ReactNode {
  return <AddressPage key={useParams().id} {...useLoaderData<typeof loader>()} />;
}
