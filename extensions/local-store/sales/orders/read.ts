import type { Order } from "devanture/commerce";
import { shopTimeZone } from "../../catalog/read/clock";
import { fromJson } from "../../database/json";
import type { OrderRow } from "../../database/sales-tables";
import type { Database } from "../../database/schema";

export function orderOf(row: OrderRow): Order {
  const { paymentLabel, instructions, ...shown } = fromJson(row.snapshot);
  const online = { reference: row.paymentReference, url: row.paymentUrl };
  return {
    ...shown,
    id: row.id,
    number: String(row.number),
    placedAt: row.placedAt,
    status: row.status,
    expired: row.status === "CANCELLED" && row.payBy !== null,
    email: row.email,
    payment: {
      code: row.paymentMethod,
      label: paymentLabel,
      instructions,
      deadline: row.payBy ? { at: row.payBy, timeZone: shopTimeZone() } : undefined,
      online: row.paidOnline ? online : undefined,
    },
  };
}

export function findOrderRow(db: Database, id: string): Promise<OrderRow | undefined> {
  return db.selectFrom("orders").selectAll().where("id", "=", id).executeTakeFirst();
}

export async function findOrder(db: Database, id: string): Promise<Order | null> {
  const row = await findOrderRow(db, id);
  return row ? orderOf(row) : null;
}
