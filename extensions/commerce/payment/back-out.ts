import type { GraphQLContext } from "devanture/graphql";
import { openCart, recovering } from "../cart/access";
import type { Order } from "../checkout/backend";
import { installationOf } from "../installation";
import { isRefusal, Refusal } from "../refusals/refusal";
import { changeState, stateOf, type CheckoutDraft } from "../shopper/session";
import { closePayment, ledgerOf } from "./provider";

/** What was typed for an order goes once the shopper has paid, but not what they typed for the next. */
function typedSince(order: Order, draft: CheckoutDraft | undefined): CheckoutDraft | undefined {
  return draft && draft.savedAt > Date.parse(order.placedAt) ? draft : undefined;
}

/** Gives a cancelled order's lines back, and has the session stop watching the order. */
async function endPaying(context: GraphQLContext, order: Order): Promise<void> {
  if (order.status === "CANCELLED") {
    const ledger = ledgerOf(context.config);
    await recovering(context, async () => ledger.restoreCart(order.id, await openCart(context)));
  }
  await changeState(context, ({ paying = {}, draft }) => ({
    draft: order.status === "CANCELLED" ? draft : typedSince(order, draft),
    paying: Object.fromEntries(Object.entries(paying).filter(([, id]) => id !== order.id)),
  }));
}

export async function backOut(context: GraphQLContext, order: Order): Promise<Order> {
  let closed = order;
  try {
    if (order.status === "AWAITING_PAYMENT") closed = await closePayment(context, order);
  } catch (err) {
    context.services.logger.warn({ err, order: order.number }, "A payment could not be closed");
    throw new Refusal({ code: "TRY_AGAIN" });
  }
  await endPaying(context, closed);
  if (closed.status !== "CANCELLED") throw new Refusal({ code: "ALREADY_PAID" });
  return closed;
}

/** The order that this browser was sent to pay, for as long as its payment is open. */
export async function orderBeingPaid(context: GraphQLContext): Promise<Order | null> {
  const id = (await stateOf(context)).paying?.[context.config.shop.id];
  const order = id && (await installationOf(context.config).ledger?.order(id));
  if (!order) return null;
  const { reference, url } = order.payment.online ?? {};
  const isProcessing = reference && !url;
  if (order.status === "AWAITING_PAYMENT") {
    if (!isProcessing) return order;
    await changeState(context, ({ draft }) => ({ draft: typedSince(order, draft) }));
    return null;
  }
  try {
    await endPaying(context, order);
  } catch (error) {
    if (!isRefusal(error, "TRY_AGAIN")) throw error;
  }
  return null;
}
