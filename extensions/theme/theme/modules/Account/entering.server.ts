import { safeReturnTo } from "devanture/session";
import { redirect, replace, type LoaderFunctionArgs } from "react-router";
import type { Submission } from "theme/components/forms/formAction.server";
import { accountsApp } from "theme/modules/Account/guards.server";
import { renewCartHint } from "theme/modules/Cart/cartHint.server";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import { AddToWishlistDocument, ProfileDocument } from "~/graphql/graphql";

/** The loader of a page that a customer has no use for. */
export async function guestPage(args: LoaderFunctionArgs, titleId: string): Promise<PrivatePage> {
  const app = accountsApp(args);
  const { customer } = await app.graphql.query(ProfileDocument);
  if (customer) throw redirect(safeReturnTo(args.url.searchParams.get("returnTo"), "/user"));
  return privatePage(app, titleId);
}

/** Ends a login by finishing what it interrupted. Back does not return to the form. */
export async function welcome({ app, search }: Submission, home = "/user"): Promise<Response> {
  const sku = search.get("wish");
  if (sku && app.user.permissions.isAllowedTo("commerce.wishlist"))
    await app.graphql.mutate(AddToWishlistDocument, { sku });
  await renewCartHint(app);
  return replace(safeReturnTo(search.get("returnTo"), home));
}
