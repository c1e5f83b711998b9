import { defineRemixExtension } from "devanture/core";
import stockModule from "./stock";

/** Pages that show what the caches and the preloading do. */
export default function speed() {
  return defineRemixExtension({
    name: "speed",
    meta: import.meta,
    routes: import.meta.url,
    theme: "theme",
    graphql: { modules: [stockModule] },
    unstable_lifecycleHooks: {
      onServerServicesInit({ CacheControl }, request) {
        if (request.headers.get("Cookie")?.includes("preview=")) CacheControl.setPrivate();
      },
    },
  });
}
