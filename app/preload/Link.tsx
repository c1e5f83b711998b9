import { use, type MouseEvent, type ReactNode, type Ref } from "react";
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
const PLAIN_PATH = /^\/\w(?!.*(\/[/.]|\\|[?#]$|\?#))/;

const opensElsewhere = ({ button, metaKey, ctrlKey, shiftKey, altKey }: MouseEvent): boolean =>
  button !== 0 || metaKey || ctrlKey || shiftKey || altKey;

/**
 * A link inside the current shop, which preloads its page. `to` has no base path.
 *
 * The router's own link renders again with each change of location, and on a listing takes more
 * time than all the rest. So it is left only the links that need it, such as relative ones.
 */
export function Link({
  routeType,
  preview,
  preload,
  prefetch,
  discover,
  ref,
  ...props
}: LinkProps): ReactNode {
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
  } = props;
  const isClientSide =
    !reloadDocument && !anchor.download && (anchor.target ?? "_self") === "_self";
  const trigger = isClientSide ? (preload ?? prefetch) : "none";
  const preloading = useLinkPreloading({ to, routeType, preview, trigger, ref }, anchor);
  const { router, basename = "/" } = use(DataRouterContext) ?? {};

  if (!router || !isClientSide || mask || typeof to !== "string" || !PLAIN_PATH.test(to)) {
    return <RouterLink {...props} {...preloading} discover="none" />;
  }

  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    anchor.onClick?.(event);
    if (event.defaultPrevented || opensElsewhere(event)) return;
    event.preventDefault();
    const isHere = event.currentTarget.href === location.href;
    void router?.navigate(to, {
      replace: replace ?? isHere,
      state,
      preventScrollReset,
      viewTransition,
      defaultShouldRevalidate,
    });
  }
  const href = basename === "/" ? to : basename + to;
  return (
    <a {...anchor} {...preloading} href={href} onClick={follow}>
      {anchor.children}
    </a>
  );
}
