import { useIsHydrated, useShop, useTranslate } from "devanture/react";
import { useLayoutEffect, type ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import type { FormResult } from "theme/components/forms/formResult";
import Notice from "theme/components/molecules/Notice";
import cartClient from "theme/modules/Cart/cartClient";
import CartLines from "theme/modules/Cart/CartLines";
import { setCartState, useCartState, type CartFailure } from "theme/modules/Cart/cartState";
import CheckoutLink from "theme/modules/Cart/CheckoutLink";
import Coupon, { isAboutCoupon } from "theme/modules/Cart/Coupon";
import EmptyCart from "theme/modules/Cart/EmptyCart";
import LoginEnded from "theme/modules/Cart/LoginEnded";
import Totals from "theme/modules/Cart/Totals";
import type { RecentOrder } from "theme/modules/Order/loadRecentOrder";
import OpenPayment from "theme/modules/Order/OpenPayment";
import useOnReturn from "theme/navigation/useOnReturn";
import type { CartFragment, UnpaidOrderFragment } from "~/graphql/graphql";

interface CartPageProps {
  cart: CartFragment;
  unpaidOrder: UnpaidOrderFragment | null;
  /** The order that has just emptied the cart. */
  recentOrder?: RecentOrder | null;
  /** The cart that they had is their account's, and is out of reach until they log in again. */
  loginEnded?: boolean;
  /** The answer to a form that was sent with no script. */
  refused?: FormResult;
}

function failureOf({ intent, message, errors }: FormResult): CartFailure {
  return { intent, message: message ?? Object.values(errors)[0] };
}

export default function CartPage(props: CartPageProps): ReactNode {
  const { cart: loaded, unpaidOrder, recentOrder, loginEnded, refused } = props;
  const t = useTranslate();
  const shop = useShop();
  const { cart = loaded, isSaving, failure: latest } = useCartState();
  const failure = useIsHydrated() ? latest : refused && failureOf(refused);

  useLayoutEffect(() => {
    cartClient(shop).adopt(loaded);
    if (refused) setCartState({ failure: failureOf(refused) });
    return () => setCartState({ failure: undefined });
  }, [shop, loaded, refused]);
  useOnReturn(() => cartClient(shop).refresh());

  const isEmpty = cart.lines.length === 0;
  return (
    <div className="cart-page">
      {!isEmpty && <h1>{t("cart.title")}</h1>}
      {loginEnded && <LoginEnded />}
      {unpaidOrder && <OpenPayment order={unpaidOrder} />}
      {recentOrder && (
        <Notice tone="success">
          {recentOrder.text}
          <Link to={recentOrder.path} className="text-link">
            {recentOrder.linkText}
          </Link>
        </Notice>
      )}
      {failure && (isEmpty || !isAboutCoupon(failure)) && (
        <Notice tone="error" takesFocus>
          {failure.message ?? t("cart.failed")}
        </Notice>
      )}
      {isEmpty ? (
        <EmptyCart heading="h1" />
      ) : (
        <div className="with-summary">
          <CartLines lines={cart.lines} />
          <section className="summary">
            <h2>{t("checkout.summary")}</h2>
            <Coupon coupon={cart.coupon} failure={failure} typed={refused?.values.code} />
            <Totals
              totals={cart.totals}
              couponCode={cart.coupon?.code}
              isStale={isSaving}
              isEstimate
            />
            <CheckoutLink cart={cart} />
            <Link to="/search" className="text-button">
              {t("cart.continue")}
            </Link>
          </section>
        </div>
      )}
    </div>
  );
}
