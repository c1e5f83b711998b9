import { FrontCommerceApp } from "devanture/core";
import type { ReactNode } from "react";
import { redirect, useActionData, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import formAction from "theme/components/forms/formAction.server";
import type { FormAnswer, FormHandler } from "theme/components/forms/formAction.server";
import type { FormResult } from "theme/components/forms/formResult";
import { changeCart, loadCart } from "theme/modules/Cart/cart.server";
import loadRecentOrder, { type RecentOrder } from "theme/modules/Order/loadRecentOrder";
import OtherCarts from "theme/modules/OtherCarts/OtherCarts";
import otherCartsIn, { type OtherCart } from "theme/modules/OtherCarts/otherCartsIn";
import CartPage from "theme/pages/Cart/CartPage";
import { loadBuyer } from "theme/pages/Checkout/loadCheckout.server";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import { LoginEndedDocument, UnpaidOrderDocument } from "~/graphql/graphql";
import type { CartFragment, UnpaidOrderQuery } from "~/graphql/graphql";

export { privateMeta as meta } from "theme/seo/privatePage";

type CartData = PrivatePage &
  UnpaidOrderQuery & {
    cart: CartFragment;
    loginEnded: boolean;
    otherCarts: OtherCart[];
    recentOrder: RecentOrder | null;
  };

export async function loader({ context, url }: LoaderFunctionArgs): Promise<CartData> {
  const app = new FrontCommerceApp(context.frontCommerce);
  // First, since a payment that turns out to have expired may give its lines back.
  const { unpaidOrder } = app.user.permissions.isAllowedTo("commerce.checkout")
    ? await app.graphql.query(UnpaidOrderDocument)
    : { unpaidOrder: null };
  const cart = await loadCart(app);
  // After the cart, whose reading is what finds a login dead. Only a checkout knows of a logout.
  const { loginEnded } = await app.graphql.query(LoginEndedDocument);
  const wasLoggedOut = url.searchParams.has("loggedOut") && !(await loadBuyer(app));
  const { shops, currentShopId } = app.config;
  return {
    ...privatePage(app, "cart.title"),
    cart,
    unpaidOrder,
    recentOrder: cart.lines.length === 0 && !unpaidOrder ? await loadRecentOrder(app) : null,
    loginEnded: loginEnded || wasLoggedOut,
    otherCarts: otherCartsIn(app.request.headers.get("cookie") ?? "", shops, currentShopId),
  };
}

const change: FormHandler = async (submission) => {
  const { errors } = await changeCart(submission);
  return errors.length > 0 ? errors : redirect("/cart");
};

export function action(args: ActionFunctionArgs): Promise<FormAnswer> {
  const intents = ["add", "quantity", "remove", "applyCoupon", "removeCoupon"];
  return formAction(args, Object.fromEntries(intents.map((intent) => [intent, change])));
}

export default function Cart(): ReactNode {
  const { otherCarts, ...page } = useLoaderData<typeof loader>();
  return (
    <>
      <noscript>
        <OtherCarts carts={otherCarts} />
      </noscript>
      <CartPage {...page} refused={useActionData<FormResult>()} />
    </>
  );
}
