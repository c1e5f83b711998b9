import { useLoaderData } from "react-router";
import type { PreloadHandle } from "../preload/assets";
import type { SitemapFetcher } from "../sitemap/entry";
import type { CompositionName, FetcherName } from "../sitemap/service";
import type { DynamicRouteType } from "./dynamic-routes";

export interface RouteHandle extends PreloadHandle {
  /** Serves the friendly URLs of a type. Among routes of one type, the highest priority wins. */
  dynamicRoute?: { type: DynamicRouteType; priority?: number };
  /** The route's pages for the sitemap, or null for none. The build keeps it from the browser. */
  getSitemapEntries?: SitemapFetcher;
  /** The composition, or the one fetcher, that lists the route's pages. */
  sitemapFetcher?: CompositionName | FetcherName;
}

/** Types a route's `handle` export. Keys of your own are kept. */
export function createHandle<Handle extends RouteHandle & Record<string, unknown>>(
  handle: Handle,
): Handle {
  return handle;
}

/** The same as `useLoaderData`, since a friendly URL is served by the route itself. */
export const useDynamicRouteLoaderData: typeof useLoaderData = useLoaderData;
