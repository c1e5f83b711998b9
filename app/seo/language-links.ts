import type { ComputedConfig } from "../settings/config";
import { pageUrl } from "./page-url";

/** Where the same page is in a shop. */
export interface PageAlternate {
  shopId: string;
  path: string;
}

export interface LanguageLink {
  hreflang: string;
  href: string;
}

/**
 * A page's hreflang links, its own among them. A locale may name only one URL, so of two shops
 * that share one, the first takes part and the other has no links.
 */
export function languageLinks(
  config: ComputedConfig,
  ownPath: string,
  alternates: readonly PageAlternate[] | "all",
): LanguageLink[] {
  const links: LanguageLink[] = [];
  for (const shop of config.shops) {
    const isOwn = shop.id === config.shop.id;
    if (links.some(({ hreflang }) => hreflang === shop.locale)) {
      if (isOwn) return [];
      continue;
    }
    const path =
      isOwn || alternates === "all"
        ? ownPath
        : alternates.find((other) => other?.shopId === shop.id)?.path;
    const href = typeof path === "string" ? pageUrl(config, shop, path) : undefined;
    if (href) links.push({ hreflang: shop.locale, href });
  }
  return links.length > 1 ? links : [];
}
