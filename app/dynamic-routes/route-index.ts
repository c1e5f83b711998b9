import { LRUCache } from "lru-cache";
import type { ServerBuild } from "react-router";
import type { MatchedDynamicRouteUrl } from "./dynamic-routes";
import type { RouteHandle } from "./handle";
import { createLeafMatcher } from "./match-leaf";
import { patternOf, type Target } from "./target";

type Routes = ServerBuild["routes"];

export interface RouteIndex {
  /** The route at `*`, which shows that a page is missing. */
  catchAllId: string;
  /** The route for each type of friendly URL. */
  routeIdByType: Record<string, string>;
  /** True when only the catch-all has this path, which leaves it to the URL matchers. */
  isUnrouted(path: string): boolean;
  targetOf(match: MatchedDynamicRouteUrl): Target | undefined;
}

function routesByType(routes: Routes): Record<string, string> {
  const claims = Object.values(routes).flatMap((route) => {
    const handle: RouteHandle = Object(route?.module.handle);
    return route && handle.dynamicRoute ? [{ id: route.id, ...handle.dynamicRoute }] : [];
  });
  claims.sort((a, b) => (a.priority ?? 0) - (b.priority ?? 0));
  return Object.fromEntries(claims.map(({ type, id }) => [type, id]));
}

export function indexRoutes(routes: Routes): RouteIndex {
  const routeIdByType = routesByType(routes);
  const leafOf = createLeafMatcher(routes);
  const catchAllId = Object.keys(routes).findLast((id) => patternOf(routes, id) === "*");
  if (!catchAllId) throw new Error("The build has no catch-all route.");

  const unrouted = new LRUCache<string, boolean>({
    max: 5000,
    memoMethod: (path) => !leafOf(path),
  });

  return {
    catchAllId,
    routeIdByType,
    isUnrouted: (path) => unrouted.memo(path),
    targetOf({ type, path, params, identifier }) {
      if (type === undefined) {
        const leaf = path === undefined ? undefined : leafOf(path);
        if (!leaf) return undefined;
        return { routeId: leaf.routeId, params: { ...leaf.params, ...params } };
      }
      const routeId = Object.hasOwn(routeIdByType, type) ? routeIdByType[type] : undefined;
      if (!routeId) return undefined;
      const last = patternOf(routes, routeId)
        .match(/(?<=:)[\w-]+|\*/g)
        ?.at(-1);
      const given = params ?? (last && identifier !== undefined ? { [last]: identifier } : {});
      const entries = Object.entries(given).map(([name, value]) => [name, String(value)]);
      return { routeId, params: Object.fromEntries(entries) };
    },
  };
}
