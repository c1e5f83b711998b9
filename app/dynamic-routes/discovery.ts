import type { DataRouter, PatchRoutesOnNavigationFunction } from "react-router";
import { isBackOfficePath } from "../browser/shop-manifest";
import { preloadRouteCode } from "../preload/route-code";
import { addBranch } from "./branch";
import { dataPathOf, isDataUrl, pageKey, pagePathOf, type Page } from "./data-url";
import type { MatchLeaf } from "./match-leaf";
import { TARGET_HEADER, decodeTarget, encodeTarget } from "./target";
import type { RouteTable, Target } from "./target";

export interface Discovery {
  /** The router calls it for each URL that matches a pattern, the catch-all included. */
  discover: PatchRoutesOnNavigationFunction;
  /** Records the target of a page's pathname, base path included. */
  learn(pathname: string, target: Target): void;
  /** Stands in for `fetch`, to give the router the response that discovery already holds. */
  fetch: typeof fetch;
}

/** As the router decodes a path before matching it. */
const decodePath = (path: string): string =>
  path.replace(/[^/]+/g, (segment) => decodeURIComponent(segment).replaceAll("/", "%2F"));

/** The answer that makes the router load a page as a whole document. */
export function reloadAt(dataUrl: URL, hash = ""): Response {
  // Whole, or the router would add the base path again.
  const location = dataUrl.origin + pageKey(dataUrl).replace(/\?$/, "") + hash;
  const headers = { "X-Remix-Redirect": location, "X-Remix-Reload-Document": "true" };
  return new Response(null, { status: 204, headers });
}

/**
 * Navigates to a friendly URL in one round trip. The browser asks for the page's data without
 * knowing its route, a header of the response names the route, and the router then takes that
 * same response for its loaders.
 */
export function createDiscovery(
  getRouter: () => DataRouter,
  routes: RouteTable,
  leafOf: MatchLeaf,
  preloadedTarget: (page: Page) => Target | undefined,
  network: typeof fetch,
): Discovery {
  const known = new Map<string, Target>();
  let held: { key: string; response: Response; signal: AbortSignal; during: unknown } | undefined;

  const inShop = (pathname: string): string =>
    pathname.slice(getRouter().basename?.replace(/\/$/, "").length);

  function learn(pathname: string, target: Target): void {
    known.set(pathname, target);
    addBranch(getRouter(), routes, decodePath(inShop(pathname)), target);
  }

  const discover: Discovery["discover"] = async ({ path, signal, fetcherKey }) => {
    const { navigation, location } = getRouter().state;
    const page = {
      pathname: path,
      search: fetcherKey ? "" : (navigation.location ?? location).search,
    };
    // A known path is learned again, since hot reload makes the router forget its branches.
    const remembered = preloadedTarget(page) ?? known.get(path);
    if (remembered) return learn(path, remembered);
    if (leafOf(path) !== null) return;

    const reads = !fetcherKey && navigation.state !== "submitting";
    const url = new URL(window.origin + dataPathOf(page));
    const response = isBackOfficePath(inShop(path))
      ? reloadAt(url)
      : await network(url, { signal, method: reads ? "GET" : "HEAD" });
    if (reads) held = { key: pageKey(url), response, signal, during: navigation.location };

    const header = response.headers.get(TARGET_HEADER);
    if (!header) return;
    const target = decodeTarget(header);
    preloadRouteCode(target.routeId);
    learn(path, target);
  };

  const fetch: Discovery["fetch"] = async (input, init) => {
    const isData = input instanceof URL && isDataUrl(input.pathname);
    if (!isData || (init?.method ?? "GET") !== "GET") return network(input, init);
    const waiting = held?.key === pageKey(input) ? held : undefined;
    if (waiting) held = undefined;
    // A navigation that took preloaded data after all has left its response here.
    if (
      waiting &&
      !waiting.signal.aborted &&
      waiting.during === getRouter().state.navigation.location
    )
      return waiting.response;

    const response = await network(input, init);
    const expected = known.get(pagePathOf(input.pathname));
    const redirects = response.status === 202 || response.status === 204;
    const moved = expected && response.headers.get(TARGET_HEADER) !== encodeTarget(expected);
    // The URL means something else by now, and the data is not that of the routes being loaded.
    return moved && !redirects
      ? reloadAt(input, getRouter().state.navigation.location?.hash)
      : response;
  };

  return { discover, learn, fetch };
}
