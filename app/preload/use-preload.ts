import { createContext, use, useCallback } from "react";
import { useHref } from "react-router";
import type { DynamicRouteType } from "../dynamic-routes/dynamic-routes";
import { useShopData } from "../shops/shop-context";
import type { Preloader } from "./preloader";

/** The server preloads nothing. */
export const PreloaderContext = createContext<Preloader>(() => {});

/** What a link knows of its page before the server has answered. */
export interface PreloadHints {
  /** What a friendly URL leads to, so that the route's code loads beside its data and not after. */
  routeType?: DynamicRouteType;
  /** The part of the page's data that its handle's `preload` reads, so that its image does too. */
  preview?: unknown;
}

/** Gives a function that preloads a path of the current shop, as a `<Link>` would. */
export function usePreload(): (path: string, hints?: PreloadHints) => void {
  const preloader = use(PreloaderContext);
  const { routeIdByType } = useShopData();
  const base = useHref("/").replace(/\/$/, "");
  return useCallback(
    (path, { routeType, preview } = {}) => {
      const inShop = path.startsWith("/")
        ? base + path.replace(/^\/(?=$|[?#])/, base ? "" : "/")
        : path;
      const routeId = routeType && routeIdByType[routeType];
      preloader(new URL(inShop, location.href).href, { routeId, preview, urgent: true });
    },
    [preloader, routeIdByType, base],
  );
}
