import type { DataRouter } from "react-router";
import { patternOf, pathOwnerOf, type RouteTable, type Target } from "./target";

// React Router has no public way to match a URL that a route's pattern doesn't describe, short of
// cloning the route under another id, which would remount it and break `useRouteLoaderData`. So
// this file adds to the router's table of branches, which is why its version is pinned exactly.

/** What `String.prototype.match` takes in place of a regular expression. */
const matcher = (match: (pathname: string) => string[] | null): RegExp =>
  Object.assign(/^/, { [Symbol.match]: match });

/** Makes the router match one decoded path, inside the shop, to its target. */
export function addBranch(
  router: DataRouter,
  routes: RouteTable,
  path: string,
  { routeId, params }: Target,
): void {
  const own = router.branches?.findLast(
    ({ routesMeta }) => routesMeta.at(-1)?.route.id === routeId,
  );
  if (!own) throw new Error(`The route at /${patternOf(routes, routeId)} can't serve a URL.`);
  const ownerId = pathOwnerOf(routes, routeId);

  const routesMeta = own.routesMeta.map((meta, depth) => {
    // The root tests the path and yields the params, which the whole branch shares.
    if (depth === 0) {
      return {
        ...meta,
        matcher: matcher((asked) => (asked === path ? ["/", ...Object.values(params)] : null)),
        compiledParams: Object.keys(params).map((paramName) => ({ paramName })),
      };
    }
    const taken = meta.route.id === ownerId ? path : "/";
    return { ...meta, matcher: matcher(() => [taken]), compiledParams: [] };
  });
  const branches = router.branches ?? [];
  const earlier = branches.findIndex((branch) => branch.path === path && branch.score === Infinity);
  branches.splice(Math.max(earlier, 0), earlier < 0 ? 0 : 1, { path, score: Infinity, routesMeta });
}
