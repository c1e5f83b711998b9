import type { Services } from "devanture/core";

/** What a request's page was made from, so that a change renews only the pages that show it. */
export type DependsOn = (
  key: "product" | "category" | "page" | "block",
  ids?: readonly string[],
) => void;

export function dependsOnOf({ CacheControl }: Services): DependsOn {
  return (key, ids) => CacheControl.dependsOn(key, ids);
}
