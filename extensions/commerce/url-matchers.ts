import type { MatchedDynamicRouteUrl, Services } from "devanture/core";
import { backendOf } from "./backend";
import { HOME_PAGE } from "./content/backend";

declare module "devanture/types" {
  interface DynamicRoutesCompositionList {
    product: unknown;
    category: unknown;
    cmsPage: unknown;
  }
}

type Match = Promise<MatchedDynamicRouteUrl | null>;

async function matchCatalog(services: Services, path: string): Match {
  const found = await backendOf(services, "Catalog").resolveUrl(path);
  if (!found) return null;
  if (found.type === "redirect") return { redirectTo: found.to, redirectType: found.status };
  return { type: found.type, params: { id: found.type === "product" ? found.sku : found.id } };
}

async function matchPage(services: Services, path: string): Match {
  if (path === `/${HOME_PAGE}`) return { redirectTo: "/", redirectType: 301 };
  const found = await backendOf(services, "Content").resolveUrl(path);
  if (typeof found === "string") return { type: "cmsPage", params: { id: found } };
  return found && { redirectTo: found.redirectTo, redirectType: 301 };
}

/** An extension's own matcher, at the default priority of 0, comes before these. */
export function registerUrlMatchers(services: Services): void {
  const register = (name: string, match: typeof matchPage, priority: number): void => {
    const matchUrl = (path: string): Match => match(services, path);
    // Backends have time limits of their own, and waiting one's turn under load is no failure.
    services.DynamicRoutes.registerUrlMatcher(name, () => ({ matchUrl }), {
      priority,
      timeout: 60_000,
    });
  };
  register("Commerce/Catalog", matchCatalog, 10);
  register("Commerce/Content", matchPage, 20);
}
