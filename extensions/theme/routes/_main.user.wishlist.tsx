import type { ReactNode } from "react";
import { redirect, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import formAction from "theme/components/forms/formAction.server";
import type { FormAnswer, FormHandler } from "theme/components/forms/formAction.server";
import { accountsApp, requireCustomer } from "theme/modules/Account/guards.server";
import changeWishlist from "theme/modules/Wishlist/changeWishlist.server";
import requirePermission from "theme/navigation/requirePermission";
import WishlistPage from "theme/pages/Account/WishlistPage";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import { WishesDocument, type ProductCardFragment, type WishFragment } from "~/graphql/graphql";

export { default as clientAction } from "theme/components/forms/keepWhenUnsent";
export { privateMeta as meta } from "theme/seo/privatePage";

type WishlistData = PrivatePage & { products: ProductCardFragment[]; wishes: WishFragment[] };

export async function loader(args: LoaderFunctionArgs): Promise<WishlistData> {
  const app = accountsApp(args);
  requirePermission(app, "commerce.wishlist");
  const { wishes } = requireCustomer(args, await app.graphql.query(WishesDocument));
  const products = new Map(wishes.map(({ product }) => [product.sku, product]));
  return { ...privatePage(app, "account.wishlist"), products: [...products.values()], wishes };
}

const change: FormHandler = async (submission) => {
  const { message, loginPath = "/user/wishlist" } = await changeWishlist(submission);
  return message ? [{ message }] : redirect(loginPath);
};

export function action(args: ActionFunctionArgs): Promise<FormAnswer> {
  return formAction(args, { add: change, remove: change });
}

export default function Wishlist(): ReactNode {
  const { products, wishes } = useLoaderData<typeof loader>();
  return <WishlistPage products={products} wishes={wishes} />;
}
