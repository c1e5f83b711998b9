import type { DataRouter } from "react-router";
import { pageKey } from "../dynamic-routes/data-url";
import type { MatchLeaf } from "../dynamic-routes/match-leaf";
import type { Target } from "../dynamic-routes/target";
import { assetsOf, loadAssets } from "./assets";
import { Memory } from "./memory";
import type { PageData } from "./page-data";
import { PreloadQueue } from "./queue";
import { loadRouteCode } from "./route-code";
import { maySpeculate, settings } from "./settings";

export interface PreloadRequest {
  /** The route that a friendly URL is expected to lead to. */
  routeId?: string;
  preview?: unknown;
  /** The shopper is reaching for it. */
  urgent: boolean;
}

/** Fetches a page's code, data and assets. The URL is absolute. */
export type Preloader = (href: string, request: PreloadRequest) => void;

export function createPreloader(
  router: DataRouter,
  leafOf: MatchLeaf,
  pageData: PageData,
): Preloader {
  const routes = window.__reactRouterManifest?.routes ?? {};
  const queue = new PreloadQueue(settings);
  const finished = new Memory<boolean>();
  let destination: object | undefined;
  router.subscribe(({ navigation: { location } }) => {
    if (!location) queue.resume();
    else if (location !== destination) queue.giveWayTo(pageKey(location));
    destination = location;
  });

  async function preloadPage(
    location: URL,
    expected: Partial<Target>,
    preview: unknown,
    signal: AbortSignal,
  ): Promise<void> {
    // A hover's delay may end after its own click.
    if (pageKey(location) === pageKey(window.location)) return;

    async function loadGuess({ routeId = "", params = {} }: Partial<Target>): Promise<void> {
      const { handle } = (await loadRouteCode(routeId)).get(routeId) ?? {};
      if (preview)
        await loadAssets(assetsOf(handle, { data: preview, match: { params }, location }), signal);
    }

    async function loadAnswer(): Promise<void> {
      const decoded = await pageData.preload(location, signal);
      if (!decoded) return;
      const { target = expected, results } = decoded;
      const { routeId, params = {} } = target;
      const modules = await loadRouteCode(routeId);
      const assets = [...modules].flatMap(([id, { handle }]) =>
        assetsOf(handle, { data: results[id]?.data, match: { params }, location }),
      );
      await loadAssets(assets, signal);
      finished.set(pageKey(location), !signal.aborted);
    }
    await Promise.allSettled([loadAnswer(), loadGuess(expected)]);
  }

  return (href, { routeId, preview, urgent }) => {
    const url = new URL(href);
    const key = pageKey(url);
    if (!maySpeculate() || url.origin !== location.origin) return;
    if (finished.get(key) && pageData.decoded(url)) return;
    const leaf = leafOf(url.pathname);
    // A route with no component is a download or an endpoint, which must not be called on a guess.
    const isPage =
      leaf === null || (leaf && Object(routes[leaf.routeId]).hasDefaultExport !== false);
    if (isPage)
      queue.add(key, (signal) => preloadPage(url, leaf ?? { routeId }, preview, signal), urgent);
  };
}
