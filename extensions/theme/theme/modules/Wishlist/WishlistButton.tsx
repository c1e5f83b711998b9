import { usePreloadedData } from "devanture/preload";
import { useTranslate } from "devanture/react";
import { useRef, useState, type ReactNode, type SubmitEvent } from "react";
import { useHref, useLocation, useNavigate } from "react-router";
import Icon from "theme/components/atoms/Icon";
import Notice from "theme/components/molecules/Notice";
import { CART_HINT } from "theme/modules/Cart/cartHint";
import type { WishlistReply } from "theme/modules/Wishlist/changeWishlist.server";
import type { SavedChoice } from "theme/modules/Wishlist/savedChoices.server";
import askShop from "theme/navigation/askShop";
import useUpcomingSearch from "theme/navigation/useUpcomingSearch";
import withSearch from "theme/navigation/withSearch";

/** Every customer has a cart's hint, so a visitor with none is not asked about. */
async function savedChoices(url: string): Promise<SavedChoice[]> {
  return document.cookie.includes(CART_HINT) ? askShop(url) : [];
}

/** The page is shared, so whether the options in its URL are saved arrives separately. */
export default function WishlistButton({ sku }: { sku: string }): ReactNode {
  const t = useTranslate();
  const navigate = useNavigate();
  const { pathname } = useLocation();
  const search = useUpcomingSearch();
  search.sort();
  const options = String(search);
  const endpoint = useHref("/api/wishlist");
  const url = `${endpoint}?${new URLSearchParams({ sku })}`;
  const { data: saved = [] } = usePreloadedData(url, () => savedChoices(url));
  const [toggled, setToggled] = useState<Record<string, boolean>>({});
  const setChosen = (wanted: boolean): void => setToggled((all) => ({ ...all, [options]: wanted }));
  const [error, setError] = useState<string>();
  const last = useRef<Promise<unknown>>(undefined);
  const isSaved =
    toggled[options] ??
    saved.some((choice) => choice.every(([code, value]) => search.get(code) === value));

  async function save(): Promise<void> {
    const values = {
      intent: isSaved ? "remove" : "add",
      sku,
      options,
      returnTo: withSearch(pathname, search),
    };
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
      <input type="hidden" name="options" value={options} />
      <button className="wish__button" data-saved={isSaved || undefined}>
        <Icon name="heart" />
        <span aria-live="polite">{t(isSaved ? "wishlist.saved" : "wishlist.add")}</span>
      </button>
      {error && <Notice tone="error">{error}</Notice>}
    </form>
  );
}
