import type { Order, OrderStatus } from "devanture/commerce";
import { fromJson } from "../../database/json";
import type { OrderRow } from "../../database/sales-tables";
import type { Database } from "../../database/schema";
import { queueOrderMail } from "../../mail/queue";
import { returnCoupon } from "../coupons";
import { timeIn } from "../stamps";
import { moveStock } from "./move-stock";
import { findOrderRow, orderOf } from "./read";
import { withStockLock } from "./stock";

export interface Transition {
  /** False if the order's status did not allow it, which is so the second time. */
  changed: boolean;
  /** As it now is. Null if there is no such order. */
  order: Order | null;
  /** After a cancellation: the SKUs whose stock went back up. */
  restocked?: string[];
}

type Effects = Pick<Transition, "restocked">;

interface Step {
  from: OrderStatus[];
  set: Partial<OrderRow>;
  effects(trx: Database, before: OrderRow): Promise<Effects | void>;
}

function advance(db: Database, id: string, { from, set, effects }: Step): Promise<Transition> {
  return withStockLock(db, async (trx) => {
    const before = await findOrderRow(trx, id);
    if (!before) return { changed: false, order: null };
    if (!from.includes(before.status)) return { changed: false, order: orderOf(before) };

    // An online payment that is still open falls due, so that it is closed with its provider.
    const paymentDueAt = before.paymentDueAt && timeIn();
    const change = { payBy: null, client: null, ...set, paymentUrl: null, paymentDueAt };
    await trx.updateTable("orders").set(change).where("id", "=", id).execute();
    const done = await effects(trx, before);
    return { ...done, changed: true, order: orderOf({ ...before, ...change }) };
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

/** Gives back its stock and its coupon. A product that is gone, or no longer counted, gets nothing. */
async function release(trx: Database, order: OrderRow): Promise<Effects> {
  const taken = fromJson(order.snapshot).lines.filter(({ tookStock }) => tookStock);
  const moves = taken.map(({ sku, quantity }) => ({ sku, by: quantity }));
  const unmoved = await moveStock(trx, moves);
  if (order.couponId) await returnCoupon(trx, order.couponId);
  return { restocked: moves.map(({ sku }) => sku).filter((sku) => !unmoved.includes(sku)) };
}

/** It refunds nothing. */
export function cancelOrder(
  db: Database,
  id: string,
  from: OrderStatus[] = ["AWAITING_PAYMENT", "PAID"],
): Promise<Transition> {
  return advance(db, id, {
    from,
    set: { status: "CANCELLED", cancelledAt: timeIn() },
    async effects(trx, order) {
      const neverLeftThePaymentPage =
        order.paidOnline && !order.paidAt && (order.paymentUrl || !order.paymentReference);
      if (!neverLeftThePaymentPage) await queueOrderMail(trx, "orderCancelled", order);
      return release(trx, order);
    },
  });
}

/** Cancels the orders whose payment has not come in time, and tells their shoppers. */
export async function expireOrders(db: Database, stop?: AbortSignal): Promise<void> {
  const unpaid = db.selectFrom("orders").where("status", "=", "AWAITING_PAYMENT");
  const overdue = unpaid.select(["id", "payBy"]).where("payBy", "<=", timeIn());
  for (const { id, payBy } of await overdue.execute()) {
    if (stop?.aborted) return;
    await advance(db, id, {
      from: ["AWAITING_PAYMENT"],
      set: { status: "CANCELLED", cancelledAt: timeIn(), payBy },
      async effects(trx, order) {
        await queueOrderMail(trx, "orderExpired", order);
        return release(trx, order);
      },
    });
  }
}
