import type { Order, OrderStatus } from "devanture/commerce";
import { fromJson } from "../../database/json";
import type { OrderRow } from "../../database/sales-tables";
import type { Database } from "../../database/schema";
import { queueOrderMail } from "../../mail/queue";
import { returnCoupon } from "../coupons";
import { timeIn } from "../stamps";
import { findOrderRow, orderOf } from "./read";
import { moveStock } from "./move-stock";
import { withStockLock } from "./stock";

export interface Transition {
  /** False if the order's status did not allow it, which is so the second time. */
  changed: boolean;
  /** As it now is. Null if there is no such order. */
  order: Order | null;
}

interface Step {
  from: OrderStatus[];
  set: Partial<OrderRow>;
  effects(trx: Database, before: OrderRow): Promise<void>;
}

function advance(db: Database, id: string, { from, set, effects }: Step): Promise<Transition> {
  return withStockLock(db, async (trx) => {
    const before = await findOrderRow(trx, id);
    if (!before) return { changed: false, order: null };
    if (!from.includes(before.status)) return { changed: false, order: orderOf(before) };

    // An online payment that is still open falls due, so that it is closed with its provider.
    const paymentDueAt = before.paymentDueAt && timeIn();
    const change = { ...set, paymentUrl: null, paymentDueAt };
    await trx.updateTable("orders").set(change).where("id", "=", id).execute();
    await effects(trx, before);
    return { changed: true, order: orderOf({ ...before, ...change }) };
  });
}

export function markPaid(db: Database, id: string): Promise<Transition> {
  return advance(db, id, {
    from: ["AWAITING_PAYMENT"],
    set: { status: "PAID", paidAt: timeIn() },
    // An order that is paid online is confirmed only now.
    effects: (trx, order) =>
      queueOrderMail(trx, order.paidOnline ? "orderPlaced" : "orderPaid", order),
  });
}

export function markShipped(db: Database, id: string): Promise<Transition> {
  return advance(db, id, {
    from: ["PAID"],
    set: { status: "SHIPPED", shippedAt: timeIn() },
    effects: (trx, order) => queueOrderMail(trx, "orderShipped", order),
  });
}

/** Gives back its stock and its coupon. It refunds nothing. */
export function cancelOrder(
  db: Database,
  id: string,
  from: OrderStatus[] = ["AWAITING_PAYMENT", "PAID"],
): Promise<Transition> {
  return advance(db, id, {
    from,
    set: { status: "CANCELLED", cancelledAt: timeIn() },
    async effects(trx, order) {
      const taken = fromJson(order.snapshot).lines.filter(({ tookStock }) => tookStock);
      const moves = taken.map(({ sku, quantity }) => ({ sku, by: quantity }));
      await moveStock(trx, moves);
      if (order.couponId) await returnCoupon(trx, order.couponId);
      const neverLeftThePaymentPage =
        order.paidOnline && !order.paidAt && (order.paymentUrl || !order.paymentReference);
      if (!neverLeftThePaymentPage) await queueOrderMail(trx, "orderCancelled", order);
    },
  });
}
