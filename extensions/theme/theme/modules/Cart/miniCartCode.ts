import { lazyModules } from "devanture/preload";
import { setCartState } from "theme/modules/Cart/cartState";

/** A preload fails in silence, so both outcomes go where a monitoring script would look. */
export const miniCartCode = lazyModules(
  {
    drawer: () => import("theme/modules/Cart/MiniCart"),
    client: () => import("theme/modules/Cart/cartClient"),
  },
  {
    onError: (error) => reportError(error),
    onTiming({ duration, status }) {
      if (status === "loaded")
        performance.measure("mini-cart", { duration, end: performance.now() });
    },
  },
);

/** False if its code can't be had, in which case the cart's own page must do. */
export async function openMiniCart(): Promise<boolean> {
  if (!miniCartCode.isCached()) setCartState({ isOpening: true });
  const code = await miniCartCode.preload();
  setCartState({ Drawer: code?.drawer.default, isOpening: false });
  return !!code;
}
