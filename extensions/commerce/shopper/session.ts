import type { GraphQLContext } from "devanture/graphql";

export interface RememberedOrder {
  id: string;
  idempotencyKey: string;
  receipt: string;
}

/** All that ties a browser to a cart, a customer or an order. None of it ever reaches the browser. */
export interface ShopperState {
  /** The backend's token for the customer. It holds in every shop. */
  token?: string;
  /** By shop id. A guest's cart is merged when it is first used after a login. */
  carts?: Record<string, { id: string; isGuest: boolean } | undefined>;
  /** The newest first. */
  orders?: RememberedOrder[];
  /** By shop id: the order that the shopper was sent away to pay. */
  paying?: Record<string, string | undefined>;
}

declare module "devanture/types" {
  interface SessionData {
    commerce: ShopperState;
  }
}

export async function stateOf({ user }: GraphQLContext): Promise<ShopperState> {
  return (await user.session.get("commerce")) ?? {};
}

export function changeState(
  { user }: GraphQLContext,
  change: (state: ShopperState) => ShopperState,
): Promise<void> {
  return user.session.update("commerce", (state = {}) => ({ ...state, ...change(state) }));
}

/** The rest of the session, such as an administrator's login, stays. */
export function forgetShopper({ user }: GraphQLContext): Promise<void> {
  return user.session.set("commerce", undefined);
}
