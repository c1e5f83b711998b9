import type { FrontCommerceApp } from "devanture/core";
import { safeReturnTo } from "devanture/session";
import { redirect, replace, type LoaderFunctionArgs } from "react-router";
import type { Submission } from "theme/components/forms/formAction.server";
import errandOf from "theme/modules/Account/errand";
import { accountsApp } from "theme/modules/Account/guards.server";
import { renewCartHint } from "theme/modules/Cart/cartHint.server";
import { optionsIn } from "theme/modules/Wishlist/changeWishlist.server";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import { AddToWishlistDocument, MergeNoticesDocument, ProfileDocument } from "~/graphql/graphql";

declare module "devanture/types" {
  interface SessionData {
    /** What the shopper was doing when they asked for a reset link, as a query string. */
    errand: string;
  }
}

/** The loader of a page that a customer has no use for. */
export async function guestPage(args: LoaderFunctionArgs, titleId: string): Promise<PrivatePage> {
  const app = accountsApp(args);
  const { customer } = await app.graphql.query(ProfileDocument);
  if (customer) throw redirect(safeReturnTo(args.url.searchParams.get("returnTo"), "/user"));
  return privatePage(app, titleId);
}

/** The path of a step on the way to a login, which confirms the last one with `done`. */
export function nextStep(path: string, done: string, { search }: Submission): string {
  return `${path}?${new URLSearchParams([["done", done], ...errandOf(search)])}`;
}

/** The link in a mail says nothing of what the shopper was doing, so their session keeps it. */
export async function keepErrand({ app, search }: Submission): Promise<void> {
  const errand = String(errandOf(search)) || undefined;
  const { session } = app.user;
  if (errand !== (await session.get("errand"))) await session.set("errand", errand);
}

export async function takeErrand({ app }: Submission): Promise<URLSearchParams> {
  const errand = await app.user.session.get("errand");
  if (errand) await app.user.session.set("errand", undefined);
  return new URLSearchParams(errand);
}

/** The login stands even if the cart can't be read. */
async function hasMergeNotices(app: FrontCommerceApp): Promise<boolean> {
  if (!app.user.permissions.isAllowedTo("commerce.cart")) return false;
  try {
    return (await app.graphql.query(MergeNoticesDocument)).cart.mergeNotices.length > 0;
  } catch (error) {
    app.services.logger.warn({ err: error }, "The cart could not be read after a login.");
    return false;
  }
}

/** Ends a login by finishing what it interrupted. Back does not return to the form. */
export async function welcome({ app, search }: Submission, home = "/user"): Promise<Response> {
  const sku = search.get("wish");
  const options = optionsIn(search.get("wishOptions") ?? "");
  if (sku && app.user.permissions.isAllowedTo("commerce.wishlist"))
    await app.graphql.mutate(AddToWishlistDocument, { sku, options });
  await renewCartHint(app);
  const next = safeReturnTo(search.get("returnTo"), home);
  // The cart says what its merge dropped. Any other errand goes first, and the notice waits.
  const mayShowCart = next === "/user" || next === "/checkout";
  return replace(mayShowCart && (await hasMergeNotices(app)) ? "/cart" : next);
}
