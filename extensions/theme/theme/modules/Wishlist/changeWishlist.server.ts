import type { Submission } from "theme/components/forms/formAction.server";
import requirePermission from "theme/navigation/requirePermission";
import { AddToWishlistDocument, RemoveFromWishlistDocument } from "~/graphql/graphql";

export interface WishlistReply {
  /** Why nothing was changed. */
  message?: string;
  /** For a guest: where to log in, after which the product is saved. */
  loginPath?: string;
}

export default async function changeWishlist({ app, values }: Submission): Promise<WishlistReply> {
  requirePermission(app, "commerce.wishlist");
  const { intent, sku = "", returnTo = "/user/wishlist" } = values;
  const adds = intent === "add";
  const document = adds ? AddToWishlistDocument : RemoveFromWishlistDocument;
  const [error] = (await app.graphql.mutate(document, { sku })).result.errors;
  if (error?.code !== "LOGIN_REQUIRED") return { message: error?.message };
  return { loginPath: `/login?${new URLSearchParams({ returnTo, ...(adds && { wish: sku }) })}` };
}
