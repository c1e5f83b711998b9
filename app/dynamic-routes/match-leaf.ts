import { matchRoutes, type RouteObject } from "react-router";
import { patternOf, type RouteTable, type Target } from "./target";

/** The route whose pattern has a path. Null for the catch-all, which leaves it to the URL matchers. */
export type MatchLeaf = (pathname: string) => Target | null | undefined;

function treeOf(routes: RouteTable, parent?: string): RouteObject[] {
  return Object.values(routes).flatMap((route): RouteObject[] => {
    if (!route || route.parentId !== parent) return [];
    const { id, path, index, caseSensitive } = route;
    const common = { id, path, caseSensitive };
    return [index ? { ...common, index } : { ...common, children: treeOf(routes, id) }];
  });
}

/** What it returns gives undefined for a path outside the base path. */
export function createLeafMatcher(routes: RouteTable, basename?: string): MatchLeaf {
  const tree = treeOf(routes);
  return (pathname) => {
    const leaf = matchRoutes(tree, { pathname }, basename)?.at(-1);
    const routeId = leaf?.route.id;
    if (!routeId) return undefined;
    return patternOf(routes, routeId) === "*" ? null : { routeId, params: Object(leaf.params) };
  };
}
