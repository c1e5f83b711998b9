import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import { readSubmission } from "theme/components/forms/formAction.server";
import { accountsApp } from "theme/modules/Account/guards.server";
import changeWishlist from "theme/modules/Wishlist/changeWishlist.server";
import savedChoices from "theme/modules/Wishlist/savedChoices.server";
import privateJson from "theme/navigation/privateJson";
import { WishlistSkusDocument } from "~/graphql/graphql";

/** The SKUs that are saved or, given one, the options that it is saved with. */
export async function loader(args: LoaderFunctionArgs): Promise<Response> {
  const app = accountsApp(args);
  const asked = args.url.searchParams.get("sku");
  if (asked !== null) return privateJson(await savedChoices(app, asked));
  const { customer } = await app.graphql.query(WishlistSkusDocument);
  return privateJson(customer?.wishlist.map(({ sku }) => sku) ?? []);
}

export async function action(args: ActionFunctionArgs): Promise<Response> {
  return privateJson(await changeWishlist(await readSubmission(args)));
}
