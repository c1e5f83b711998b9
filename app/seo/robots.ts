import type { Shop } from "../shops/shop";
import { originOf } from "./page-url";

/** A bare prefix would also shut out `/administration-fees.html`. */
const rulesFor = (path: string): string[] =>
  ["$", "/", "?"].map((end) => `Disallow: ${path}${end}`);

/** @param paths Inside each shop. */
export function robotsText(shops: [Shop, ...Shop[]], paths: readonly string[]): string {
  const inShops = shops.flatMap(({ basePath }) => paths.map((path) => basePath + path));
  return [
    "User-agent: *",
    ...[...new Set(["/admin", ...inShops])].flatMap(rulesFor),
    "",
    `Sitemap: ${originOf(shops[0])}/sitemap.xml`,
    "",
  ].join("\n");
}
