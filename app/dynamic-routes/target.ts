/** The route that serves a friendly URL. */
export interface Target {
  routeId: string;
  params: Record<string, string>;
}

/** Tells the browser a data response's target. */
export const TARGET_HEADER = "X-Dynamic-Route";

export const encodeTarget = ({ routeId, params }: Target): string =>
  encodeURIComponent(JSON.stringify({ routeId, params }));

export const decodeTarget = (header: string): Target => JSON.parse(decodeURIComponent(header));

interface RouteEntry {
  id: string;
  parentId?: string;
  path?: string;
  index?: boolean;
  caseSensitive?: boolean;
}

export type RouteTable<Route = RouteEntry> = Record<string, Route | undefined>;

/** A route's layouts from the root down, then the route itself. */
export function chainOf<Route extends RouteEntry>(routes: RouteTable<Route>, id?: string): Route[] {
  const route = id === undefined ? undefined : routes[id];
  return route ? [...chainOf(routes, route.parentId), route] : [];
}

/** The whole path pattern of a route, such as `product/:id`. */
export function patternOf(routes: RouteTable, id: string): string {
  return chainOf(routes, id)
    .flatMap(({ path }) => path || [])
    .join("/");
}

/** The route that a friendly URL belongs to, for relative links: an index route has no path. */
export function pathOwnerOf(routes: RouteTable, id: string): string {
  return chainOf(routes, id).findLast(({ path }) => path)?.id ?? id;
}

/** A route table in which one route, inside its layouts, answers every URL. */
export function narrowTo<Route extends RouteEntry>(
  routes: RouteTable<Route>,
  id: string,
): RouteTable<Route> {
  const chain = chainOf(routes, id);
  const narrowed: RouteTable<Route> = {};
  for (const route of Object.values(routes)) {
    if (!route) continue;
    // The other routes stay listed, since rendering looks up every module, but leave the tree.
    if (!chain.includes(route)) narrowed[route.id] = { ...route, parentId: "detached" };
    else if (route.id === id) narrowed[id] = { ...route, path: "*", index: undefined };
    else narrowed[route.id] = route.parentId ? { ...route, path: undefined } : route;
  }
  return narrowed;
}

/** Swaps a narrowed table's splat for the target's params. All of a URL's matches share the object. */
export function applyParams(params: object, target: Target): void {
  Reflect.deleteProperty(params, "*");
  Object.assign(params, target.params);
}

/** Makes links that are relative to the page start from its friendly URL. */
export function applyPathname(
  matches: { route: { id: string }; pathname: string }[],
  routes: RouteTable,
  target: Target,
): void {
  const ownerId = pathOwnerOf(routes, target.routeId);
  const owner = matches.find(({ route }) => route.id === ownerId);
  const leaf = matches.at(-1);
  if (owner && leaf) owner.pathname = leaf.pathname;
}
