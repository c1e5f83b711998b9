import type { DataRouter, Location } from "react-router";
import { pageKey } from "../dynamic-routes/data-url";

/** Where a navigation is going, if preloaded data may serve it. A link to the open page asks afresh. */
export function nextPageOf({ state: { navigation, location } }: DataRouter): Location | undefined {
  const page = navigation.location;
  return page && pageKey(page) !== pageKey(location) ? page : undefined;
}
