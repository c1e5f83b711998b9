import { useShop, useTranslate } from "devanture/react";
import { useEffect, type MouseEvent, type ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import { CART_HINT } from "theme/modules/Cart/cartHint";
import { useCartState } from "theme/modules/Cart/cartState";
import { miniCartCode, openMiniCart } from "theme/modules/Cart/miniCartCode";
import useCartHint from "theme/modules/Cart/useCartHint";

/** A link to the cart's page, to which a script adds the badge and the mini-cart. */
export default function CartButton(): ReactNode {
  const t = useTranslate();
  const shop = useShop();
  const hint = useCartHint(shop.id);
  const { cart, Drawer, isOpening } = useCartState();
  const count = cart?.itemCount ?? (parseInt(hint) || 0);
  const href = `${shop.basePath}/cart`;

  // Any shop's hint will do: a customer may have a cart here that this browser has not seen.
  const mayHaveCart = !!cart || !!hint;
  useEffect(() => {
    if (mayHaveCart || document.cookie.includes(CART_HINT))
      void miniCartCode.preload().then((code) => code?.client.default(shop).follow());
  }, [shop, hint, mayHaveCart]);

  async function open(event: MouseEvent): Promise<void> {
    if (event.metaKey || event.ctrlKey || event.shiftKey || location.pathname === href) return;
    event.preventDefault();
    if (!(await openMiniCart())) location.assign(href);
  }

  return (
    <>
      <a
        href={href}
        className="icon-button cart-button"
        aria-label={t("layout.cart", { count })}
        onPointerEnter={miniCartCode.preload}
        onFocus={miniCartCode.preload}
        onClick={open}
      >
        <Icon name="bag" />
        {count > 0 && <span className="cart-button__count">{count}</span>}
      </a>
      {isOpening && <div className="progress-bar" />}
      {Drawer && <Drawer />}
    </>
  );
}
