import type { Shop } from "devanture/core";

/** The store view under which a product's default values are stored. */
export const DEFAULT_VIEW = "";

/** The codes of the store views that apply to a shop, best first: its own, then its locale's. */
export function storeViewsOf(shop: Pick<Shop, "magentoStoreCode" | "locale">): string[] {
  return [...new Set([shop.magentoStoreCode, shop.locale.toLowerCase().replaceAll("-", "_")])];
}
