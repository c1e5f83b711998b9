import { useSyncExternalStore } from "react";
import { useLocation } from "react-router";
import { readCartHint } from "theme/modules/Cart/cartHint";

function subscribe(listener: () => void): () => void {
  globalThis.cookieStore?.addEventListener("change", listener);
  document.addEventListener("visibilitychange", listener);
  return () => {
    globalThis.cookieStore?.removeEventListener("change", listener);
    document.removeEventListener("visibilitychange", listener);
  };
}

export default function useCartHint(shopId: string): string {
  // Not every browser announces a cookie, so it is also read after each navigation.
  useLocation();
  return useSyncExternalStore(
    subscribe,
    () => readCartHint(document.cookie, shopId),
    () => "",
  );
}
