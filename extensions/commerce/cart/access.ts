import type { GraphQLContext } from "devanture/graphql";
import { isRefusal, Refusal } from "../refusals/refusal";
import { partOf } from "../shopper/backends";
import { changeState, forgetEndedLogin, stateOf, type ShopperState } from "../shopper/session";
import type { CartAccess } from "./backend";
import { findLosses, rememberLosses } from "./merge-losses";

type Remembered = NonNullable<ShopperState["carts"]>[string];

function remember(context: GraphQLContext, cart: Remembered): Promise<void> {
  const { id } = context.config.shop;
  return changeState(context, ({ carts }) => ({ carts: { ...carts, [id]: cart } }));
}

/** False if the shop is busy: the guest's cart is then kept for the next request to merge. */
async function merge(context: GraphQLContext, guestId: string, into: CartAccess): Promise<boolean> {
  try {
    const carts = partOf(context, "Cart");
    // In this order, a merge by another request meanwhile counts no line twice.
    const before = [await carts.read(into), await carts.read({ id: guestId, token: null })];
    await carts.merge(guestId, into);
    await rememberLosses(context, findLosses(before, await carts.read(into)));
    return true;
  } catch (error) {
    if (!(error instanceof Refusal) || isRefusal(error, "LOGIN_REQUIRED")) throw error;
    return !isRefusal(error, "TRY_AGAIN");
  }
}

/** Null for a guest who has no cart. */
export async function findCart(context: GraphQLContext): Promise<CartAccess | null> {
  const { token = null, carts } = await stateOf(context);
  const known = carts?.[context.config.shop.id];
  if (!token) return known ? { id: known.id, token } : null;
  if (known && !known.isGuest) return { id: known.id, token };

  const access = { id: await partOf(context, "Cart").open(token), token };
  if (!known || (await merge(context, known.id, access))) {
    await remember(context, { id: access.id, isGuest: false });
  }
  return access;
}

export async function openCart(context: GraphQLContext): Promise<CartAccess> {
  const found = await findCart(context);
  if (found) return found;
  const opened = { id: await partOf(context, "Cart").open(null), isGuest: true };
  // Of two requests that open a cart at once, both use the first.
  const shopId = context.config.shop.id;
  await changeState(context, ({ carts }) => ({
    carts: { ...carts, [shopId]: carts?.[shopId] ?? opened },
  }));
  return (await findCart(context)) ?? { id: opened.id, token: null };
}

/** Forgets the cart or the token that the backend says is dead. Says whether it did. */
export async function forgetIfDead(context: GraphQLContext, error: unknown): Promise<boolean> {
  if (isRefusal(error, "LOGIN_REQUIRED")) await forgetEndedLogin(context);
  else if (isRefusal(error, "CART_EXPIRED")) await remember(context, undefined);
  else return false;
  return true;
}

/** Runs again without the cart or the token, if either turns out to be dead. */
export async function recovering<T>(context: GraphQLContext, run: () => Promise<T>): Promise<T> {
  for (let attemptsLeft = 2; ; attemptsLeft--) {
    try {
      return await run();
    } catch (error) {
      if (!(await forgetIfDead(context, error)) || attemptsLeft === 0) throw error;
    }
  }
}
