import { defineRemixExtension } from "devanture/core";
import { redirect } from "react-router";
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
      async onServerServicesInit({ CacheControl, RateLimiter }, request, _config, user) {
        const { pathname } = new URL(request.url);
        if (request.headers.get("Cookie")?.includes("preview=")) CacheControl.setPrivate();
        if (pathname.startsWith("/en/members")) throw redirect("/en/terms");
        if (pathname.startsWith("/en/counted/guarded")) {
          await RateLimiter.limitHTTPResource("guarded", user.clientIp, { max: 4, duration: "1m" });
        }
      },
    },
  });
}
