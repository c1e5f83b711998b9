import type { DataRouter, DataStrategyFunction, DataStrategyResult } from "react-router";
import { nextPageOf } from "./next-page";
import type { PageData } from "./page-data";

/** Gives a navigation the data that its preload decoded, and leaves all else to `overNetwork`. */
export function readyStrategy(
  getRouter: () => DataRouter,
  pageData: PageData,
  overNetwork: DataStrategyFunction,
): DataStrategyFunction {
  const routes = window.__reactRouterManifest?.routes ?? {};
  return (args) => {
    const page = args.request.method === "GET" && !args.fetcherKey && nextPageOf(getRouter());
    const results = page && pageData.decoded(page)?.results;
    const isServed = ({ route: { id } }: (typeof args.matches)[number]): boolean =>
      !routes[id]?.hasLoader || "data" in Object(results && results[id]);
    if (!results || !args.matches.every(isServed)) return overNetwork(args);

    pageData.spend(page);
    return args.runClientMiddleware(async ({ matches }) => {
      const loaded = matches
        // As over the network, layouts take new data too, unless an action has just failed.
        .filter((match) =>
          match.shouldCallHandler((match.shouldRevalidateArgs?.actionStatus ?? 0) < 400),
        )
        .map(async ({ route: { id }, resolve }): Promise<[string, DataStrategyResult]> => [
          id,
          await resolve((loader) => loader(async () => results[id]?.data)),
        ]);
      return Object.fromEntries(await Promise.all(loaded));
    });
  };
}
