import { preload, preloadModule } from "react-dom";
import { chainOf } from "../dynamic-routes/target";

/** Starts to fetch all the code and styles of a route and its layouts, side by side. */
export function preloadRouteCode(routeId: string | undefined): void {
  for (const route of chainOf(window.__reactRouterManifest?.routes ?? {}, routeId)) {
    if (window.__reactRouterRouteModules?.[route.id]) continue;
    for (const href of [route.module, ...(route.imports ?? [])]) preloadModule(href);
    for (const href of route.css ?? []) preload(href, { as: "style" });
  }
}
