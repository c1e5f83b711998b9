import { preload, preloadModule } from "react-dom";
import type { DataRouteObject } from "react-router";
import { chainOf } from "../dynamic-routes/target";

interface RouteCode {
  handle?: unknown;
}

/** The modules of a route and its layouts, by id. All their code and styles load side by side. */
export async function loadRouteCode(routeId: string | undefined): Promise<Map<string, RouteCode>> {
  const chain = chainOf(window.__reactRouterManifest?.routes ?? {}, routeId);
  // The router's own cache. Without a module there, a click would wait a task for its `import`.
  const loaded = window.__reactRouterRouteModules ?? {};
  const modules = chain.map(
    async ({ id, module, imports = [], css = [] }): Promise<[string, RouteCode]> => {
      const known = loaded[id];
      if (known) return [id, known];
      for (const href of imports) preloadModule(href);
      for (const href of css) preload(href, { as: "style" });
      return [id, (loaded[id] = await import(/* @vite-ignore */ module))];
    },
  );
  return new Map(await Promise.all(modules));
}

export function preloadRouteCode(routeId: string | undefined): void {
  loadRouteCode(routeId).catch(() => {});
}

/**
 * A deployment may have removed a route's code. The router would then reload the page that the
 * shopper is leaving, so this calls `onMissing` first, and the navigation never ends.
 */
export function guardRouteCode(routes: DataRouteObject[], onMissing: () => void): void {
  for (const { id, lazy, children = [] } of routes) {
    guardRouteCode(children, onMissing);
    for (const [name, load] of Object.entries(lazy ?? {})) {
      if (!load) continue;
      const guarded = (): Promise<unknown> =>
        loadRouteCode(id).then<unknown>(load, () => new Promise(onMissing));
      Object.assign(Object(lazy), { [name]: guarded });
    }
  }
}
