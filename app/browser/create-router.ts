import {
  UNSAFE_createClientRoutes as createClientRoutes,
  UNSAFE_createClientRoutesWithHMRRevalidationOptOut as createRoutesForHMR,
  UNSAFE_createRouter as createRouter,
  UNSAFE_decodeViaTurboStream as decodeViaTurboStream,
  UNSAFE_getHydrationData as getHydrationData,
  UNSAFE_getTurboStreamSingleFetchDataStrategy as singleFetchStrategy,
  UNSAFE_hydrationRouteProperties as hydrationRouteProperties,
  UNSAFE_mapRouteProperties as mapRouteProperties,
  createPath,
  type DataRouteObject,
  type DataRouter,
  type HydrationState,
  type UNSAFE_FrameworkContext,
} from "react-router";
import type { ContextType } from "react";
import { createDiscovery } from "../dynamic-routes/discovery";
import { createLeafMatcher } from "../dynamic-routes/match-leaf";
import { applyParams, applyPathname, narrowTo } from "../dynamic-routes/target";
import { dropOnChange } from "../preload/drop-on-change";
import { PageData } from "../preload/page-data";
import { createPreloader, type Preloader } from "../preload/preloader";
import { readyStrategy } from "../preload/ready-strategy";
import { guardRouteCode } from "../preload/route-code";
import { showReadyPagesAtOnce } from "../preload/show-at-once";
import { withPlainData, type Handoff } from "./handoff";
import { createHistory } from "./history";
import { navigationFetch } from "./navigation-fetch";

export interface BrowserApp {
  router: DataRouter;
  preloader: Preloader;
  framework: NonNullable<ContextType<typeof UNSAFE_FrameworkContext>>;
}

type Routes = BrowserApp["framework"]["manifest"]["routes"];

/** Each navigation waits until its routes' stylesheets are fetched, and the root's always are. */
function withoutRootStyles(routes: Routes): Routes {
  const isOwn = (href: string): boolean => !routes.root?.css?.includes(href);
  const entries = Object.entries(routes).map(([id, route]) => [
    id,
    { ...route, css: route?.css?.filter(isOwn) },
  ]);
  return Object.fromEntries(entries);
}

/**
 * Builds the router from the parts that `<HydratedRouter>` uses, because that component takes no
 * route discovery but its own, and friendly URLs need ours.
 */
export async function createBrowserApp({
  target,
  plainData,
}: Omit<Handoff, "data">): Promise<BrowserApp> {
  const {
    __reactRouterContext: context,
    __reactRouterManifest: manifest,
    __reactRouterRouteModules: routeModules,
  } = window;
  if (!context?.stream || !manifest || !routeModules) {
    throw new Error("The page was not rendered by the shop's server.");
  }
  const { basename, future, ssr, isSpaMode, routeDiscovery, criticalCss } = context;
  const state: HydrationState = Object((await decodeViaTurboStream(context.stream, window)).value);
  state.loaderData = withPlainData(state.loaderData, plainData);
  context.state = state;

  let leavingFor: object | undefined;
  function loadFromServer(): void {
    const destination = router.state.navigation.location ?? router.state.location;
    if (leavingFor !== destination) location.assign(createPath(destination));
    leavingFor = destination;
  }

  const routesOf = (table: typeof manifest.routes): DataRouteObject[] => {
    const created = createClientRoutes(
      withoutRootStyles(table),
      routeModules,
      state,
      ssr,
      isSpaMode,
    );
    guardRouteCode(created, loadFromServer);
    return created;
  };
  // On a friendly URL, the first match has to be the server's.
  const routes = routesOf(target ? narrowTo(manifest.routes, target.routeId) : manifest.routes);
  const leafOf = createLeafMatcher(manifest.routes, basename);
  const network = dropOnChange(window.fetch.bind(window));
  const pageData = new PageData(network);
  const discovery = createDiscovery(
    () => router,
    manifest.routes,
    leafOf,
    (page) => pageData.decoded(page)?.target,
    navigationFetch(() => router, pageData, network),
  );
  window.fetch = discovery.fetch;

  const router: DataRouter = createRouter({
    routes,
    basename,
    history: createHistory(() => router),
    hydrationData: getHydrationData({
      state,
      routes,
      basename,
      isSpaMode,
      location: window.location,
      getRouteInfo: (id) => ({
        clientLoader: routeModules[id]?.clientLoader,
        hasLoader: manifest.routes[id]?.hasLoader === true,
        hasHydrateFallback: !!routeModules[id]?.HydrateFallback,
      }),
    }),
    hydrationRouteProperties,
    mapRouteProperties,
    patchRoutesOnNavigation: discovery.discover,
    dataStrategy: readyStrategy(
      () => router,
      pageData,
      singleFetchStrategy(
        () => router,
        manifest,
        routeModules,
        ssr,
        basename,
        future.v8_trailingSlashAwareDataRequests,
      ),
    ),
  });

  if (target) {
    applyParams(router.state.matches[0]?.params ?? {}, target);
    applyPathname(router.state.matches, manifest.routes, target);
    router._internalSetRoutes(routesOf(manifest.routes));
    discovery.learn(window.location.pathname, target);
  }
  window.__reactRouterDataRouter = router;
  if (import.meta.env.DEV) Object.assign(router, { createRoutesForHMR });

  const framework = { manifest, routeModules, future, ssr, isSpaMode, routeDiscovery, criticalCss };
  const preloader = createPreloader(router, leafOf, pageData);
  showReadyPagesAtOnce(router, pageData);
  return { router, framework, preloader };
}
