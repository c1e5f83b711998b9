import type { DataRouter } from "react-router";
import type { PageData } from "./page-data";

/** After this long, a page that seemed ready is waiting for something else, such as its code. */
const PATIENCE_MS = 80;

/**
 * For a page whose data is already here. The page that is being left is not rendered again in a
 * loading state, and the next is rendered in one go, not in slices between frames.
 */
export function showReadyPagesAtOnce(router: DataRouter, pageData: PageData): void {
  const subscribe = router.subscribe.bind(router);
  router.subscribe = (listener) => {
    let held: number | undefined;
    return subscribe((state, options) => {
      const { location, formAction, formMethod = "GET" } = state.navigation;
      const wasHeld = held !== undefined;
      clearTimeout(held);
      held = undefined;
      const isPlain = (!formAction || formMethod === "GET") && options.deletedFetchers.length === 0;
      if (!location || !isPlain || !pageData.hasCome(location)) {
        return listener(state, wasHeld && !location ? { ...options, flushSync: true } : options);
      }
      held = window.setTimeout(() => {
        held = undefined;
        listener(state, options);
      }, PATIENCE_MS);
    });
  };
}
