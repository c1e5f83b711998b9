import type { DynamicRouteUrlMatcher, Services } from "devanture/core";

const matcher: DynamicRouteUrlMatcher = {
  // Modules register their routable types while the loaders are being made.
  matchUrl: async (path, { loaders }) => (await loaders()).Prismic.routes.match(path),
};

/** It comes after the catalogue's batch, so that no product waits for Prismic. */
const OPTIONS = { batchOrder: 1, timeout: 10_000 };

export function registerUrlMatcher({ DynamicRoutes }: Services): void {
  DynamicRoutes.registerUrlMatcher("Prismic", () => matcher, OPTIONS);
}
