import type { EntryContext } from "react-router";
import { isBackOfficeRoute, shopManifestOf } from "../browser/shop-manifest";

/** The manifest to render a page with. The router builds a route for each entry, on every request. */
export function pageManifest({
  manifest,
  staticHandlerContext,
}: EntryContext): EntryContext["manifest"] {
  const ids = staticHandlerContext.matches.map(({ route }) => route.id);
  const needsWhole = import.meta.env.DEV || ids.some(isBackOfficeRoute);
  return {
    ...manifest,
    url: needsWhole ? manifest.url : shopManifestOf(manifest.url),
    routes: Object.fromEntries(ids.map((id) => [id, manifest.routes[id]])),
  };
}
