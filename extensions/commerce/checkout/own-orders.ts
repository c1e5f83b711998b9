import type { GraphQLContext } from "devanture/graphql";
import { currentCustomer } from "../customer/current";
import { partOf } from "../shopper/backends";
import { changeState, stateOf } from "../shopper/session";
import type { Order, PlacedOrder } from "./backend";

const MOST_REMEMBERED = 20;

/** Short, since a guest on a shared computer has no logout. */
const RECENT_MS = 30 * 60 * 1000;

export function rememberOrder(
  context: GraphQLContext,
  { order, receipt }: PlacedOrder,
  idempotencyKey: string,
  details: string | undefined,
): Promise<void> {
  const isToPay = order.payment.online && order.status === "AWAITING_PAYMENT";
  return changeState(context, ({ orders = [], paying, draft }) => {
    const others = orders.filter(({ id }) => id !== order.id).slice(0, MOST_REMEMBERED - 1);
    const placed = { id: order.id, idempotencyKey, receipt, ...(details && { details }) };
    const known = orders.find(({ id }) => id === order.id);
    const first = { shopId: context.config.shop.id, placedAt: Date.now() };
    return {
      orders: [{ ...first, ...known, ...placed }, ...others],
      paying: isToPay ? { ...paying, [context.config.shop.id]: order.id } : paying,
      // A shopper who backs out of an online payment comes back to the checkout.
      draft: isToPay ? draft : undefined,
      loginEndedAt: undefined,
    };
  });
}

/** The order that this browser has just placed in this shop, unless it was cancelled. */
export async function recentOrder(context: GraphQLContext): Promise<Order | null> {
  const { orders = [] } = await stateOf(context);
  const recent = orders.find(
    ({ shopId, placedAt = 0 }) =>
      shopId === context.config.shop.id && Date.now() - placedAt < RECENT_MS,
  );
  const order = recent ? await ownOrder(context, recent.id) : null;
  return order?.status === "CANCELLED" ? null : order;
}

/** The one way to an order from an id that a shopper gives. */
export async function ownOrder(context: GraphQLContext, id: string): Promise<Order | null> {
  // First, because a login that has ended takes the session's orders with it.
  const customer = await currentCustomer(context);
  const order = customer && (await partOf(context, "Customers").order(customer.token, id));
  if (order) return order;
  const known = (await stateOf(context)).orders?.find((placed) => placed.id === id);
  return known ? partOf(context, "Checkout").order(known.receipt) : null;
}
