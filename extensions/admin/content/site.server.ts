import type { ServerConfig, Shop } from "devanture/core";
import { shopsOfView, type Site } from "devanture/local-store/back-office";
import { matchRoutes, type RouteObject } from "react-router";
import * as build from "virtual:react-router/server-build";

/** The server answers these before the router sees them. */
const ENDPOINTS = /^\/(graphql$|media\/|assets\/)/;

function routesUnder(parent?: string): RouteObject[] {
  return Object.values(build.routes).flatMap((route): RouteObject[] => {
    if (!route || route.parentId !== parent) return [];
    const { id, path, index } = route;
    return [index ? { path, index } : { path, children: routesUnder(id) }];
  });
}

/** A page is only looked for at a path that nothing but the catch-all matches. */
function hasRoute(path: string): boolean {
  const matches = matchRoutes(routesUnder(), path) ?? [];
  return matches.some(({ route }) => route.path && route.path !== "*");
}

export function siteOf({ shops }: ServerConfig): Site {
  const isAnotherShop = (path: string): boolean =>
    shops.some(({ basePath: outer }) =>
      shops.some(
        ({ basePath: inner }) =>
          inner.length > outer.length && `${outer}${path}/`.startsWith(`${inner}/`),
      ),
    );
  return {
    shops,
    isRoute: (path) => ENDPOINTS.test(path) || isAnotherShop(path) || hasRoute(path),
  };
}

/** For a link from the admin. A shop that answers on any host is reached on the admin's own. */
export const baseOf = (shop: Shop): string => (shop.host ? shop.url : shop.basePath);

/** What to call each shop, by its id. */
export type ShopLabels = Record<string, string>;

const languages = new Intl.DisplayNames("en", { type: "language" });

export function labelsOf(shops: Shop[]): ShopLabels {
  return Object.fromEntries(
    shops.map(({ id, locale }) => [
      id,
      `${languages.of(new Intl.Locale(locale).language)} (${id})`,
    ]),
  );
}

/** Says which shops show a store view's content. */
export function scopeOf(shops: Shop[], storeView: string): string {
  if (!storeView) return "All shops";
  const labels = Object.values(labelsOf(shopsOfView(shops, storeView)));
  return labels.join(", ") || `No shop (store view ${storeView})`;
}
