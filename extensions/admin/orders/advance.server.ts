import { UserError } from "devanture/core";
import { cancelOrder, markPaid, markShipped } from "devanture/local-store/back-office";
import type { Database, Transition } from "devanture/local-store/back-office";
import { notFound } from "../not-found";
import { ORDER_STATUSES } from "./OrderBadge";
import { describeRestock } from "./restock";

interface Step {
  take(db: Database, id: string): Promise<Transition>;
  outcome: string;
}

/** Each holds only for the status that the merchant saw, so a stale screen changes nothing. */
const STEPS: Record<string, Step> = {
  pay: { take: markPaid, outcome: "is marked as paid" },
  ship: { take: markShipped, outcome: "is marked as shipped" },
  "cancel-unpaid": {
    take: (db, id) => cancelOrder(db, id, ["AWAITING_PAYMENT"]),
    outcome: "is cancelled",
  },
  "cancel-paid": {
    take: (db, id) => cancelOrder(db, id, ["PAID"]),
    outcome: "is cancelled",
  },
};

/** Gives the confirmation to show. */
export async function advanceOrder(db: Database, id: string, intent: string): Promise<string> {
  const step = Object.hasOwn(STEPS, intent) ? STEPS[intent] : undefined;
  if (!step) throw new Response("Unknown intent.", { status: 400 });
  const { changed, order, restocked } = await step.take(db, id);
  if (!order) throw notFound();
  if (changed) {
    const done = `Order #${order.number} ${step.outcome}.`;
    return restocked ? `${done} ${describeRestock(order, restocked, "after")}` : done;
  }
  const status = order.expired ? "expired" : ORDER_STATUSES[order.status].toLowerCase();
  throw new UserError(`Nothing was changed, because this order is now ${status}.`);
}
