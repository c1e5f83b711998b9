import { originOf } from "../seo/page-url";
import type { Shop } from "../shops/shop";
import type { SitemapFile } from "./store";
import { indexDocument } from "./xml";

/** At the host's root, since the protocol lets a file list only what is under its own folder. */
export const fileName = (shop: Shop, at: number): string =>
  `sitemap-${encodeURIComponent(shop.id)}-${at + 1}.xml`;

/** The shops that share a robots.txt and an index with this one, itself first. */
export function neighboursOf(shop: Shop, shops: Shop[]): [Shop, ...Shop[]] {
  return [shop, ...shops.filter((other) => other !== shop && other.host === shop.host)];
}

export function indexOf(sitemaps: { shop: Shop; files: SitemapFile[] }[]): string {
  return indexDocument(
    sitemaps.flatMap(({ shop, files }) =>
      files.map(({ lastmod }, at) => ({ url: `${originOf(shop)}/${fileName(shop, at)}`, lastmod })),
    ),
  );
}
