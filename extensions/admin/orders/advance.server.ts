import { UserError } from "devanture/core";
import { cancelOrder, markPaid, markShipped } from "devanture/local-store/back-office";
import type { Database, Transition } from "devanture/local-store/back-office";
import { notFound } from "../not-found";
import { ORDER_STATUSES } from "./OrderBadge";

interface Step {
  take(db: Database, id: string): Promise<Transition>;
  outcome: string;
}

/** A cancellation holds only for the status that the merchant saw, and was warned about. */
const STEPS: Record<string, Step> = {
  pay: { take: markPaid, outcome: "is marked as paid" },
  ship: { take: markShipped, outcome: "is marked as shipped" },
  "cancel-unpaid": {
    take: (db, id) => cancelOrder(db, id, ["AWAITING_PAYMENT"]),
    outcome: "is cancelled, and its items are back in stock",
  },
  "cancel-paid": {
    take: (db, id) => cancelOrder(db, id, ["PAID"]),
    outcome: "is cancelled, and its items are back in stock",
  },
};

/** Gives the confirmation to show. */
export async function advanceOrder(db: Database, id: string, intent: string): Promise<string> {
  const step = Object.hasOwn(STEPS, intent) ? STEPS[intent] : undefined;
  if (!step) throw new Response("Unknown intent.", { status: 400 });
  const { changed, order } = await step.take(db, id);
  if (!order) throw notFound();
  if (changed) return `Order #${order.number} ${step.outcome}.`;
  const status = ORDER_STATUSES[order.status].toLowerCase();
  throw new UserError(`Nothing was changed, because this order is now ${status}.`);
}
