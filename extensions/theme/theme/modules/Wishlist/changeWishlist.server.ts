import type { Submission } from "theme/components/forms/formAction.server";
import requirePermission from "theme/navigation/requirePermission";
import { AddToWishlistDocument, RemoveFromWishlistDocument } from "~/graphql/graphql";

export interface WishlistReply {
  /** Why nothing was changed. */
  message?: string;
  /** For a guest: where to log in, after which the product is saved. */
  loginPath?: string;
}

/** From a query string, as a product's page has in its URL. */
export function optionsIn(query: string): { code: string; value: string }[] {
  return [...new URLSearchParams(query)].map(([code, value]) => ({ code, value }));
}

export default async function changeWishlist({ app, values }: Submission): Promise<WishlistReply> {
  requirePermission(app, "commerce.wishlist");
  const { intent, sku = "", options: query, returnTo = "/user/wishlist" } = values;
  const adds = intent === "add";
  const document = adds ? AddToWishlistDocument : RemoveFromWishlistDocument;
  const options = query === undefined ? undefined : optionsIn(query);
  const [error] = (await app.graphql.mutate(document, { sku, options })).result.errors;
  if (error?.code !== "LOGIN_REQUIRED") return { message: error?.message };
  const wish = adds && { wish: sku, ...(query && { wishOptions: query }) };
  return { loginPath: `/login?${new URLSearchParams({ returnTo, ...wish })}` };
}
