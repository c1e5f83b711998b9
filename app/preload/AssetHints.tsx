import { use } from "react";
import {
  UNSAFE_DataRouterStateContext as DataRouterStateContext,
  useLocation,
  useMatches,
} from "react-router";
import { assetsOf, hintAssets } from "./assets";

/** Puts in the first response the hints for what the page's routes declare. */
export function AssetHints(): null {
  const location = useLocation();
  const matches = useMatches();
  const state = use(DataRouterStateContext);
  if (!import.meta.env.SSR) return null;
  // An error page shows none of the assets, and has none of the data that names them.
  if (state?.errors) return null;
  for (const { handle, loaderData: data, params } of matches) {
    hintAssets(assetsOf(handle, { data, match: { params }, location }));
  }
  return null;
}
