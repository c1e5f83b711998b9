import {
  use,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useRef,
  type ReactNode,
  type Ref,
} from "react";
import {
  Link as RouterLink,
  UNSAFE_NavigationContext as NavigationContext,
  type LinkProps as RouterLinkProps,
} from "react-router";
import { useShopData } from "../shops/shop-context";
import { preloadRouteCode } from "./route-code";
import { maySpeculate } from "./settings";
import { watchLink, whenIdle, type PreloadTrigger } from "./triggers";
import { PreloaderContext, type PreloadHints } from "./use-preload";

export interface LinkProps extends RouterLinkProps, PreloadHints {
  /** By default `intent`, and `viewport` on touch devices. Use `none` if opening the page does something. */
  preload?: PreloadTrigger;
  ref?: Ref<HTMLAnchorElement>;
}

const expectedRoutes = new Set<string>();

/** A route's code is small and serves all of its links, so it is fetched before any is touched. */
function expectRoute(routeId: string | undefined): void {
  if (!routeId || expectedRoutes.has(routeId) || !maySpeculate()) return;
  expectedRoutes.add(routeId);
  whenIdle(() => preloadRouteCode(routeId));
}

function BrowserLink({
  routeType,
  preview,
  preload,
  prefetch,
  ref,
  ...props
}: LinkProps): ReactNode {
  const preloader = use(PreloaderContext);
  const { routeIdByType } = useShopData();
  const element = useRef<HTMLAnchorElement>(null);
  useImperativeHandle<HTMLAnchorElement | null, HTMLAnchorElement | null>(
    ref,
    () => element.current,
  );

  const routeId = routeType && routeIdByType[routeType];
  const staysInPage =
    !props.reloadDocument && !props.download && (props.target ?? "_self") === "_self";
  const trigger = staysInPage ? (preload ?? prefetch) : "none";
  const start = useEffectEvent((href: string, urgent: boolean) =>
    preloader(href, { routeId, preview, urgent }),
  );
  const to = JSON.stringify(props.to);

  useEffect(() => {
    const link = element.current;
    if (!link || trigger === "none") return undefined;
    expectRoute(routeId);
    return watchLink(link, trigger, (urgent) => start(link.href, urgent));
    // oxlint-disable-next-line react/exhaustive-deps -- a new destination is watched afresh
  }, [trigger, routeId, to]);

  return <RouterLink {...props} ref={element} discover="none" />;
}

/** A path that the router would leave as it is. */
const PLAIN_PATH = /^\/\w(?!.*(\/[/.]|\\|[?#]$|\?#))/;

/** The same markup for far less work: the router's own link is most of the time that a listing takes. */
function ServerLink(props: LinkProps): ReactNode {
  const { basename } = use(NavigationContext);
  const { routeType, preview, preload, prefetch, discover, ...routerProps } = props;
  const {
    to,
    replace,
    state,
    relative,
    reloadDocument,
    preventScrollReset,
    viewTransition,
    defaultShouldRevalidate,
    mask,
    ...anchor
  } = routerProps;
  if (typeof to !== "string" || mask || !PLAIN_PATH.test(to))
    return <RouterLink {...routerProps} discover="none" />;
  // oxlint-disable-next-line jsx-a11y/anchor-has-content -- its children are in the props
  return <a {...anchor} href={basename === "/" ? to : basename + to} />;
}

/** A link inside the current shop, which preloads its page. `to` has no base path. */
export const Link: (props: LinkProps) => ReactNode = import.meta.env.SSR ? ServerLink : BrowserLink;
