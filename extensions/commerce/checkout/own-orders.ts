import type { GraphQLContext } from "devanture/graphql";
import { currentCustomer } from "../customer/current";
import { partOf } from "../shopper/backends";
import { changeState, stateOf } from "../shopper/session";
import type { Order, PlacedOrder } from "./backend";

const MOST_REMEMBERED = 20;

export function rememberOrder(
  context: GraphQLContext,
  { order, receipt }: PlacedOrder,
  idempotencyKey: string,
): Promise<void> {
  const isToPay = order.payment.online && order.status === "AWAITING_PAYMENT";
  return changeState(context, ({ orders = [], paying, draft }) => {
    const others = orders.filter(({ id }) => id !== order.id).slice(0, MOST_REMEMBERED - 1);
    return {
      orders: [{ id: order.id, idempotencyKey, receipt }, ...others],
      paying: isToPay ? { ...paying, [context.config.shop.id]: order.id } : paying,
      // A shopper who backs out of an online payment comes back to the checkout.
      draft: isToPay ? draft : undefined,
      loginEndedAt: undefined,
    };
  });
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
