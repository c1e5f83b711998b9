import type { Shop } from "./shop";

function isUnder(pathname: string, basePath: string): boolean {
  // The data of a shop's home page is at `/fr.data`.
  return (
    pathname === basePath || pathname.startsWith(`${basePath}/`) || pathname === `${basePath}.data`
  );
}

/** Finds a URL's shop: one of its own host before one of any host, then the longest base path. */
export function createShopMatcher(shops: Shop[]): (url: URL) => Shop | undefined {
  const ranked = shops.toSorted(
    (a, b) => Number(!!b.host) - Number(!!a.host) || b.basePath.length - a.basePath.length,
  );
  return ({ host, pathname }) =>
    ranked.find((shop) => (!shop.host || shop.host === host) && isUnder(pathname, shop.basePath));
}
