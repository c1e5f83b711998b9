import { useShop, useShops, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Notice from "theme/components/molecules/Notice";
import otherCartsIn, { type OtherCart } from "theme/modules/OtherCarts/otherCartsIn";

/** Says where the shopper's other carts are. Without `carts`, it is for the browser only. */
export default function OtherCarts({ carts }: { carts?: OtherCart[] }): ReactNode {
  const t = useTranslate();
  const current = useShop();
  const shops = useShops();
  const languages = new Intl.DisplayNames(current.locale, { type: "language" });

  return (carts ?? otherCartsIn(document.cookie, shops, current.id)).map(({ shopId, count }) => {
    const shop = shops.find(({ id }) => id === shopId);
    if (!shop) return null;
    const language = languages.of(shop.locale.replace(/-.*/, "")) ?? shop.locale;
    return (
      <Notice key={shopId} tone="success">
        <p suppressHydrationWarning>
          {t("cart.elsewhere", { count, language, currency: shop.currency })}{" "}
          <a href={`${shop.host ? shop.url : shop.basePath}/cart`} className="text-link">
            {t("cart.elsewhere.open")}
          </a>
        </p>
      </Notice>
    );
  });
}
