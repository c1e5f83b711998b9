import type { GraphQLContext } from "devanture/graphql";

const LOGIN_ENDED_NOTICE_MS = 60 * 60 * 1000;

export interface RememberedOrder {
  id: string;
  idempotencyKey: string;
  receipt: string;
  shopId?: string;
  /** In milliseconds. */
  placedAt?: number;
  /** A digest of the form that placed it, to tell whether a retry differs. */
  details?: string;
}

export interface CheckoutDraft {
  fields: { name: string; value: string }[];
  /** A digest of the address of the customer who typed it. Empty for a guest. */
  owner: string;
  savedAt: number;
}

/** All that ties a browser to a cart, a customer or an order. No token or cart id reaches it. */
export interface ShopperState {
  /** The backend's token for the customer. It holds in every shop. */
  token?: string;
  /** By shop id. A guest's cart is merged when it is first used after a login. */
  carts?: Record<string, { id: string; isGuest: boolean } | undefined>;
  /** The newest first. */
  orders?: RememberedOrder[];
  /** By shop id: the order that the shopper was sent away to pay. */
  paying?: Record<string, string | undefined>;
  draft?: CheckoutDraft;
  /** When the token was found dead. */
  loginEndedAt?: number;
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

/** For a login that ended without a logout. What the customer typed waits for their next one. */
export function forgetEndedLogin({ user }: GraphQLContext): Promise<void> {
  return user.session.update("commerce", (state) => {
    if (!state?.token) return state;
    return { draft: state.draft?.owner ? state.draft : undefined, loginEndedAt: Date.now() };
  });
}

export async function hasLoginEnded(context: GraphQLContext): Promise<boolean> {
  const { token, loginEndedAt = 0 } = await stateOf(context);
  return !token && Date.now() - loginEndedAt < LOGIN_ENDED_NOTICE_MS;
}
