// What React Router's `<Scripts>` leaves on the window. Its package declares none of it.
import type { ContextType } from "react";
import type { DataRouter, HydrationState, UNSAFE_FrameworkContext } from "react-router";

type Framework = NonNullable<ContextType<typeof UNSAFE_FrameworkContext>>;

declare global {
  interface Window {
    __reactRouterContext?: Pick<
      Framework,
      "future" | "ssr" | "isSpaMode" | "routeDiscovery" | "criticalCss"
    > & {
      basename?: string;
      state?: HydrationState;
      stream?: ReadableStream<Uint8Array>;
    };
    __reactRouterManifest?: Framework["manifest"];
    __reactRouterRouteModules?: Framework["routeModules"];
    __reactRouterDataRouter?: DataRouter;
  }
}
