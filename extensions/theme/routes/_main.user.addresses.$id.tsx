import type { ReactNode } from "react";
import { useLoaderData, useParams } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import formAction from "theme/components/forms/formAction.server";
import type { FormAnswer, Submission } from "theme/components/forms/formAction.server";
import type { Problem } from "theme/components/forms/refusal";
import { encodeShown, withEdits } from "theme/modules/Account/editedValues";
import {
  accountsApp,
  logInAgain,
  requireCustomer,
  thenGoTo,
} from "theme/modules/Account/guards.server";
import {
  addressValues,
  findUnsavedAddress,
  forgetUnsavedAddress,
  keepUnsavedAddress,
  ownerOf,
} from "theme/modules/Address/addressForm.server";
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
  const { id = NEW } = args.params;
  const customer = requireCustomer(args, await app.graphql.query(AddressesDocument));
  const { addresses, firstName, lastName } = customer;
  const saved = addresses.find((candidate) => candidate.id === id);
  if (!saved && id !== NEW) throw notFound();
  const { countries } = await app.graphql.query(CountriesDocument);
  const country = addresses[0]?.address.country ?? app.config.shop.default_country_id ?? undefined;
  const current = saved && addressValues(saved, countries);
  const owner = ownerOf(customer);
  const page = {
    ...privatePage(app, saved ? "address.edit.title" : "address.add"),
    address: saved ? savedAddress(saved.address) : { firstName, lastName, country },
    isDefault: saved?.isDefault ?? addresses.length === 0,
    countries,
    shown: current && encodeShown(current),
    owner,
  };

  const unsaved =
    args.url.searchParams.has("restore") && (await findUnsavedAddress(app, id, owner));
  if (!unsaved) return page;
  const values = current ? withEdits(current, unsaved) : unsaved;
  return {
    ...page,
    address: typedAddress(values, "address"),
    isDefault: !!values.isDefault,
    warning: app.intl.formatMessage({ id: "server.account.unsaved.address" }),
  };
}

async function save({ app, values: sent }: Submission, id: string): Promise<Response | Problem[]> {
  const { customer } = await app.graphql.query(AddressesDocument);
  if (!customer) {
    await keepUnsavedAddress(app, id, sent);
    return logInAgain(`/user/addresses/${encodeURIComponent(id)}?restore=1`);
  }
  const saved = customer.addresses.find((candidate) => candidate.id === id);
  const { countries } = await app.graphql.query(CountriesDocument);
  const values = saved ? withEdits(addressValues(saved, countries), sent) : sent;
  const answer = await app.graphql.mutate(SaveAddressDocument, {
    id: id === NEW ? null : id,
    address: typedAddress(values, "address"),
    isDefault: !!values.isDefault,
  });
  if (answer.result.errors.length === 0) await forgetUnsavedAddress(app);
  return thenGoTo("/user/addresses?done=addressSaved", answer);
}

export function action(args: ActionFunctionArgs): Promise<FormAnswer> {
  return formAction(args, { save: (submission) => save(submission, args.params.id ?? NEW) });
}

export default function Address(): ReactNode {
  return <AddressPage key={useParams().id} {...useLoaderData<typeof loader>()} />;
}
