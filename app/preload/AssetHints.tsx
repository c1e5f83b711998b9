import { useLocation, useMatches } from "react-router";
import { assetsOf, hintAssets } from "./assets";

/** Puts in the first response the hints for what the page's routes declare. */
export function AssetHints(): null {
  const location = useLocation();
  const matches = useMatches();
  if (!import.meta.env.SSR) return null;
  for (const { handle, loaderData: data, params } of matches) {
    // A route whose loader failed shows its error, and none of its assets.
    if (data !== undefined) hintAssets(assetsOf(handle, { data, match: { params }, location }));
  }
  return null;
}
