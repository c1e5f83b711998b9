import { usePreloadedData } from "devanture/preload";
import { useTranslate } from "devanture/react";
import { useRef, useState, type ReactNode, type SubmitEvent } from "react";
import { useHref, useLocation, useNavigate } from "react-router";
import Icon from "theme/components/atoms/Icon";
import Notice from "theme/components/molecules/Notice";
import { CART_HINT } from "theme/modules/Cart/cartHint";
import type { WishlistReply } from "theme/modules/Wishlist/changeWishlist.server";
import askShop from "theme/navigation/askShop";

/** Every customer has a cart's hint, so a visitor with none is not asked about. */
async function savedSkus(endpoint: string): Promise<string[]> {
  return document.cookie.includes(CART_HINT) ? askShop(endpoint) : [];
}

/** The page is shared, so whether the product is saved arrives separately. */
export default function WishlistButton({ sku }: { sku: string }): ReactNode {
  const t = useTranslate();
  const navigate = useNavigate();
  const { pathname, search } = useLocation();
  const endpoint = useHref("/api/wishlist");
  const { data: skus } = usePreloadedData(endpoint, () => savedSkus(endpoint));
  const [chosen, setChosen] = useState<boolean>();
  const [error, setError] = useState<string>();
  const last = useRef<Promise<unknown>>(undefined);
  const isSaved = chosen ?? skus?.includes(sku) ?? false;

  async function save(): Promise<void> {
    const values = { intent: isSaved ? "remove" : "add", sku, returnTo: pathname + search };
    const reply = await askShop<WishlistReply>(endpoint, values).catch((): WishlistReply => ({
      message: t("form.failed"),
    }));
    setError(reply.message);
    if (reply.message || reply.loginPath) setChosen(isSaved);
    if (reply.loginPath) await navigate(reply.loginPath);
  }

  function toggle(event: SubmitEvent): void {
    event.preventDefault();
    setChosen(!isSaved);
    last.current = Promise.resolve(last.current).then(save);
  }

  return (
    <form method="post" action={useHref("/user/wishlist")} className="wish" onSubmit={toggle}>
      <input type="hidden" name="intent" value="add" />
      <input type="hidden" name="sku" value={sku} />
      <button className="wish__button" data-saved={isSaved || undefined}>
        <Icon name="heart" />
        <span aria-live="polite">{t(isSaved ? "wishlist.saved" : "wishlist.add")}</span>
      </button>
      {error && <Notice tone="error">{error}</Notice>}
    </form>
  );
}
