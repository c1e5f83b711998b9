import type { RouteHandle } from "../dynamic-routes/handle";
import { chainOf, patternOf, type RouteTable } from "../dynamic-routes/target";
import type { SitemapEntry, SitemapFetcher } from "./entry";

interface Route {
  id: string;
  parentId?: string;
  path?: string;
  index?: boolean;
  module: { default?: unknown; handle?: unknown };
}

export type Routes = RouteTable<Route>;

/** Something that gives entries. */
export interface Source {
  /** For logs, and for filters. */
  name: string;
  fetch: SitemapFetcher;
  /** A static route's own path, which every shop has. */
  sharedPath?: string;
}

const listOf = (routes: Routes): Route[] => Object.values(routes).filter((route) => !!route);

const handleOf = (route: Route): RouteHandle => Object(route.module.handle);

/** Undefined for a route that needs a param. */
function staticPathOf(routes: Routes, { id }: Route): string | undefined {
  const segments = patternOf(routes, id)
    .split("/")
    .filter((segment) => segment && !segment.endsWith("?"));
  return segments.some((segment) => /^[:*]/.test(segment)) ? undefined : `/${segments.join("/")}`;
}

/** The compositions and fetchers that handles name. */
export const namesInHandles = (routes: Routes): Set<string> =>
  new Set(listOf(routes).flatMap((route) => handleOf(route).sitemapFetcher ?? []));

export function handleSources(routes: Routes): Source[] {
  return listOf(routes).flatMap((route) => {
    const fetch = handleOf(route).getSitemapEntries;
    return fetch ? { name: route.id, fetch, sharedPath: staticPathOf(routes, route) } : [];
  });
}

/** The pages that say nothing about the sitemap. Layouts and resource routes are not pages. */
export function staticEntries(routes: Routes, excluded: string[]): SitemapEntry[] {
  const parents = new Set(listOf(routes).map(({ parentId }) => parentId));
  const isExcluded = (path: string): boolean =>
    excluded.some((prefix) => path === prefix || path.startsWith(`${prefix}/`));

  return listOf(routes).flatMap((route) => {
    const path = staticPathOf(routes, route);
    if (!path || !route.module.default || parents.has(route.id) || isExcluded(path)) return [];
    // Such a route's own path is only a means of serving friendly URLs.
    if (handleOf(route).dynamicRoute) return [];
    // A layout's handle speaks for the index page at its path.
    const isSpokenFor = chainOf(routes, route.id).some(
      (owner) =>
        handleOf(owner).getSitemapEntries &&
        (owner === route || (owner.path && staticPathOf(routes, owner) === path)),
    );
    return isSpokenFor ? [] : { url: path, alternates: "all" };
  });
}
