import { usePermissions, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Notice from "theme/components/molecules/Notice";
import SavedCartLink from "theme/modules/Cart/SavedCartLink";
import type { CartFragment } from "~/graphql/graphql";

function LinkOrObstacle({ cart }: { cart: CartFragment }): ReactNode {
  const t = useTranslate();
  if (!usePermissions().isAllowedTo("commerce.checkout")) return null;
  if (!cart.canCheckOut)
    return <Notice tone="warning">{cart.coupon?.problem ?? t("cart.blocked")}</Notice>;
  return (
    <SavedCartLink to="/checkout" className="button button--large">
      {t("cart.checkOut")}
    </SavedCartLink>
  );
}

/** The way to the checkout, below what a login took from the cart. */
export default function CheckoutLink({ cart }: { cart: CartFragment }): ReactNode {
  return (
    <>
      {cart.mergeNotices?.map((message) => (
        <Notice key={message} tone="warning">
          {message}
        </Notice>
      ))}
      <LinkOrObstacle cart={cart} />
    </>
  );
}
