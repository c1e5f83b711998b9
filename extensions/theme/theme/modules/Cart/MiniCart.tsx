import { useShop, useTranslate } from "devanture/react";
import { useEffect, useEffectEvent, type ReactNode } from "react";
import Notice from "theme/components/molecules/Notice";
import SideDialog from "theme/components/molecules/SideDialog";
import cartClient from "theme/modules/Cart/cartClient";
import CartLines from "theme/modules/Cart/CartLines";
import { setCartState, useCartState } from "theme/modules/Cart/cartState";
import CheckoutLink from "theme/modules/Cart/CheckoutLink";
import EmptyCart from "theme/modules/Cart/EmptyCart";
import SavedCartLink from "theme/modules/Cart/SavedCartLink";
import Totals from "theme/modules/Cart/Totals";
import OtherCarts from "theme/modules/OtherCarts/OtherCarts";

const forget = (): void => setCartState({ Drawer: undefined, failure: undefined });

export default function MiniCart(): ReactNode {
  const t = useTranslate();
  const shop = useShop();
  const { cart, isSaving, failure } = useCartState();

  // Prices and stock may have changed since the page learnt them.
  const refresh = useEffectEvent(() => !isSaving && cartClient(shop).refresh());
  useEffect(() => void refresh(), []);

  const footer = cart && cart.lines.length > 0 && (
    <>
      <Totals totals={cart.totals} couponCode={cart.coupon?.code} isStale={isSaving} isEstimate />
      <CheckoutLink cart={cart} />
      <SavedCartLink to="/cart" className="button button--quiet">
        {t("cart.view")}
      </SavedCartLink>
    </>
  );

  return (
    <SideDialog title={t("cart.title")} footer={footer} onClose={forget}>
      {failure && <Notice tone="error">{failure.message ?? t("cart.failed")}</Notice>}
      {!cart && !failure && <output className="side-dialog__wait">{t("cart.loading")}</output>}
      {cart?.lines.length === 0 && <OtherCarts />}
      {cart && (cart.lines.length > 0 ? <CartLines lines={cart.lines} /> : <EmptyCart />)}
    </SideDialog>
  );
}
