import { useShop } from "devanture/react";
import { useEffect, useState, type ComponentType, type ReactNode } from "react";
import { useLocation } from "react-router";
import { CART_HINT, readCartHint } from "theme/modules/Cart/cartHint";
import useCartHint from "theme/modules/Cart/useCartHint";

/** While this shop's cart is empty, its page and the visit's first tell of a cart in another. */
export default function ArrivalNotice(): ReactNode {
  const { id } = useShop();
  const { pathname } = useLocation();
  const [firstPath] = useState(pathname);
  const [code, setCode] = useState<{ default: ComponentType }>();
  const isEmpty = !parseInt(useCartHint(id));

  useEffect(() => {
    const hasItems = document.cookie.match(`${CART_HINT}[^=]*=[1-9]`);
    if (hasItems && !parseInt(readCartHint(document.cookie, id)))
      import("theme/modules/OtherCarts/OtherCarts").then(setCode, () => {});
  }, [id]);

  return code && isEmpty && (pathname === firstPath || pathname === "/cart") && <code.default />;
}
