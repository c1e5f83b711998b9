import { useEffect, useMemo, useState, type ReactNode } from "react";
import type { Messages } from "../i18n/intl";
import { messagesPathOf } from "../i18n/messages-path";
import { PreloaderContext } from "../preload/use-preload";
import { ShopContext, useShopData } from "./shop-context";

const preloadNothing = (): void => {};

/**
 * Draws components in the language and formats of any shop, for a picture of that shop. Its links
 * lead to no page of it, so they preload nothing. Until its messages have come, ours stand in.
 */
export function OtherShop({ id, children }: { id: string; children: ReactNode }): ReactNode {
  const here = useShopData();
  const shop = here.shops.find((each) => each.id === id) ?? here.shop;
  const [messages, setMessages] = useState<Messages>();
  const path = shop.locale === here.shop.locale ? undefined : messagesPathOf(shop.locale);
  useEffect(() => {
    if (!path) return undefined;
    const loading = new AbortController();
    fetch(path, { signal: loading.signal })
      .then((response) => response.json())
      .then(setMessages, () => undefined);
    return () => loading.abort();
  }, [path]);

  const data = useMemo(
    () => ({ ...here, shop, messages: (path && messages) || here.messages }),
    [here, shop, path, messages],
  );
  return (
    <ShopContext value={data}>
      <PreloaderContext value={preloadNothing}>{children}</PreloaderContext>
    </ShopContext>
  );
}
