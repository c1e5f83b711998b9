import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import { readSubmission } from "theme/components/forms/formAction.server";
import { accountsApp } from "theme/modules/Account/guards.server";
import changeWishlist from "theme/modules/Wishlist/changeWishlist.server";
import privateJson from "theme/navigation/privateJson";
import { WishlistSkusDocument } from "~/graphql/graphql";

export async function loader(args: LoaderFunctionArgs): Promise<Response> {
  const { customer } = await accountsApp(args).graphql.query(WishlistSkusDocument);
  return privateJson(customer?.wishlist.map(({ sku }) => sku) ?? []);
}

export async function action(args: ActionFunctionArgs): Promise<Response> {
  return privateJson(await changeWishlist(await readSubmission(args)));
}
