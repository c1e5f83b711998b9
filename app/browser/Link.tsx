import type { ReactNode, Ref, SyntheticEvent } from "react";
import { Link as RouterLink, type LinkProps as RouterLinkProps } from "react-router";
import type { DynamicRouteType } from "../dynamic-routes/dynamic-routes";
import { useShopData } from "../shops/shop-context";
import { preloadRouteCode } from "./route-code";

export interface LinkProps extends RouterLinkProps {
  /**
   * What a friendly URL leads to. The route's code then loads as soon as the shopper reaches for
   * the link, and not after the server has named the route.
   */
  routeType?: DynamicRouteType;
  ref?: Ref<HTMLAnchorElement>;
}

/** A link inside the current shop: `to` has no base path. */
export function Link({ routeType, ...props }: LinkProps): ReactNode {
  const { routeIdByType } = useShopData();
  if (!routeType) return <RouterLink {...props} />;

  const after =
    <Event extends SyntheticEvent>(handler?: (event: Event) => void) =>
    (event: Event): void => {
      handler?.(event);
      preloadRouteCode(routeIdByType[routeType]);
    };
  return (
    <RouterLink
      {...props}
      onPointerEnter={after(props.onPointerEnter)}
      onFocus={after(props.onFocus)}
      onClick={after(props.onClick)}
    />
  );
}
