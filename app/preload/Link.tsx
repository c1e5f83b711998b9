import { createElement, use, type MouseEvent, type ReactNode, type Ref } from "react";
import {
  Link as RouterLink,
  UNSAFE_DataRouterContext as DataRouterContext,
  type LinkProps as RouterLinkProps,
} from "react-router";
import type { PreloadTrigger } from "./triggers";
import { useLinkPreloading } from "./use-link-preloading";
import type { PreloadHints } from "./use-preload";

export interface LinkProps extends RouterLinkProps, PreloadHints {
  /** By default `intent`, and `viewport` on touch devices. Use `none` if opening the page does something. */
  preload?: PreloadTrigger;
  ref?: Ref<HTMLAnchorElement>;
}

/** A path that the router would leave as it is. */
const PLAIN_PATH = /^\/($|\w(?!.*(\/[/.]|\\|[?#]$|\?#)))/;

const OWN = ["routeType", "preview", "preload", "prefetch", "discover", "ref"] as const;
const NOT_FOR_ROUTER = new Set(OWN);
const NOT_FOR_ANCHOR = new Set([
  ...OWN,
  "to",
  "replace",
  "state",
  "relative",
  "reloadDocument",
  "preventScrollReset",
  "viewTransition",
  "defaultShouldRevalidate",
  "mask",
] as const);

/** A rest pattern with this many names takes several times as long, and a page has many links. */
function without<Name extends string>(props: LinkProps, names: Set<Name>): Omit<LinkProps, Name>;
function without(props: object, names: Set<string>): object {
  const kept: Record<string, unknown> = {};
  for (const name in props) if (!names.has(name)) kept[name] = Reflect.get(props, name);
  return kept;
}

const opensElsewhere = ({ button, metaKey, ctrlKey, shiftKey, altKey }: MouseEvent): boolean =>
  button !== 0 || metaKey || ctrlKey || shiftKey || altKey;

/**
 * A link inside the current shop, which preloads its page. `to` has no base path.
 *
 * The router's own link renders again with each change of location, and on a listing takes more
 * time than all the rest. So it is left only the links that need it, such as relative ones.
 */
export function Link(props: LinkProps): ReactNode {
  const { to, routeType, preview, ref } = props;
  const isClientSide =
    !props.reloadDocument && !props.download && (props.target ?? "_self") === "_self";
  const trigger = isClientSide ? (props.preload ?? props.prefetch) : "none";
  const preloading = useLinkPreloading({ to, routeType, preview, trigger, ref }, props);
  const { router, basename = "/" } = use(DataRouterContext) ?? {};

  if (!router || !isClientSide || props.mask || typeof to !== "string" || !PLAIN_PATH.test(to)) {
    return <RouterLink {...without(props, NOT_FOR_ROUTER)} {...preloading} discover="none" />;
  }

  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    props.onClick?.(event);
    if (event.defaultPrevented || opensElsewhere(event)) return;
    event.preventDefault();
    const isHere = event.currentTarget.href === location.href;
    const { replace, state, preventScrollReset, viewTransition, defaultShouldRevalidate } = props;
    void router?.navigate(to, {
      replace: replace ?? isHere,
      state,
      preventScrollReset,
      viewTransition,
      defaultShouldRevalidate,
    });
  }
  const href = basename === "/" ? to : to === "/" ? basename : basename + to;
  const anchor = without(props, NOT_FOR_ANCHOR);
  return createElement("a", Object.assign(anchor, preloading, { href, onClick: follow }));
}
