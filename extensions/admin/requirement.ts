import type { ServerConfig } from "devanture/core";

/** Any other backend has a back office of its own. */
export const hasLocalStore = (config: ServerConfig): boolean =>
  config.commerceBackend === "local-store";
