import { countRows } from "../../database/count-rows";
import type { Database } from "../../database/schema";
import { DAY_MS, timeIn } from "../../sales/stamps";
import { ordersIn } from "./orders";

export interface OpenOrders {
  toShip: number;
  awaitingPayment: number;
  /** Paid, and cancelled in the last 30 days. The shop does not learn of a refund. */
  cancelledButPaid: number;
}

export async function countOpenOrders(db: Database): Promise<OpenOrders> {
  const refundable = ordersIn(db, "CANCELLED_BUT_PAID");
  return {
    toShip: await countRows(ordersIn(db, "PAID")),
    awaitingPayment: await countRows(ordersIn(db, "AWAITING_PAYMENT")),
    cancelledButPaid: await countRows(refundable.where("cancelledAt", ">", timeIn(-30 * DAY_MS))),
  };
}
