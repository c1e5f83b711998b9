import type { OrderMailKind, OrderRow, OutboxRow } from "../database/sales-tables";
import type { Database } from "../database/schema";
import { newId, timeIn } from "../sales/stamps";

type QueuedMail = Pick<OutboxRow, "kind" | "shopId" | "recipient" | "orderId">;

/** Call it in the transaction of what the mail tells, so that neither happens without the other. */
export async function queueMail(trx: Database, mail: QueuedMail): Promise<void> {
  const now = timeIn();
  await trx
    .insertInto("outbox")
    .values({ ...mail, id: newId(), attempts: 0, dueAt: now, createdAt: now })
    .execute();
}

export function queueOrderMail(trx: Database, kind: OrderMailKind, order: OrderRow): Promise<void> {
  return queueMail(trx, { kind, shopId: order.shopId, recipient: order.email, orderId: order.id });
}
