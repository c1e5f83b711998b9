import { use, useEffect, useEffectEvent, useImperativeHandle, useRef } from "react";
import type { ComponentProps, Ref } from "react";
import { createPath, type To } from "react-router";
import { useShopData } from "../shops/shop-context";
import { preloadRouteCode } from "./route-code";
import { maySpeculate } from "./settings";
import { cancelIntent, onIntent, watchLink, whenIdle, type PreloadTrigger } from "./triggers";
import { PreloaderContext, type PreloadHints } from "./use-preload";

interface Preloading extends PreloadHints {
  to: To;
  trigger: PreloadTrigger | undefined;
  ref: Ref<HTMLAnchorElement> | undefined;
}

type Anchor = ComponentProps<"a">;

const expectedRoutes = new Set<string>();

/** A route's code is small and serves all of its links, so it is fetched before any is touched. */
function expectRoute(routeId: string | undefined): void {
  if (!routeId || expectedRoutes.has(routeId) || !maySpeculate()) return;
  expectedRoutes.add(routeId);
  whenIdle(() => preloadRouteCode(routeId));
}

function useInBrowser({ to, routeType, preview, trigger, ref }: Preloading, own: Anchor): Anchor {
  const preloader = use(PreloaderContext);
  const { routeIdByType } = useShopData();
  const element = useRef<HTMLAnchorElement>(null);
  useImperativeHandle<HTMLAnchorElement | null, HTMLAnchorElement | null>(
    ref,
    () => element.current,
    [],
  );

  const routeId = routeType && routeIdByType[routeType];
  function start(urgent: boolean): void {
    if (element.current) preloader(element.current.href, { routeId, preview, urgent });
  }
  const startUnasked = useEffectEvent(() => start(false));
  const path = typeof to === "string" ? to : createPath(to);
  useEffect(() => {
    if (!element.current || trigger === "none") return undefined;
    expectRoute(routeId);
    return watchLink(element.current, trigger, () => startUnasked());
    // oxlint-disable-next-line react/exhaustive-deps -- a new destination is watched afresh
  }, [trigger, routeId, path]);
  if (trigger === "none") return { ref: element };

  return {
    ref: element,
    onPointerEnter(event) {
      own.onPointerEnter?.(event);
      onIntent(() => start(true));
    },
    onFocus(event) {
      own.onFocus?.(event);
      onIntent(() => start(true));
    },
    onPointerLeave(event) {
      own.onPointerLeave?.(event);
      cancelIntent();
    },
    onPointerDown(event) {
      own.onPointerDown?.(event);
      start(true);
    },
  };
}

/** The props that make an anchor preload its page. They call the anchor's own handlers too. */
export const useLinkPreloading: typeof useInBrowser = import.meta.env.SSR
  ? () => ({})
  : useInBrowser;
