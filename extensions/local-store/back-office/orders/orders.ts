import type { Order, OrderStatus } from "devanture/commerce";
import type { Money } from "devanture/commerce/money";
import type { SelectQueryBuilder } from "kysely";
import { countRows } from "../../database/count-rows";
import { fromJson } from "../../database/json";
import type { OrderRow } from "../../database/sales-tables";
import type { Database, Tables } from "../../database/schema";
import { findOrderRow, orderOf } from "../../sales/orders/read";
import { contains } from "../contains";
import { readPage, type Paged } from "../paging";

export type OrderFilter = OrderStatus | "CANCELLED_BUT_PAID";

export interface OrderSummary extends Pick<
  OrderRow,
  "id" | "number" | "status" | "email" | "placedAt" | "paidAt"
> {
  name: string;
  total: Money;
}

export interface OrderDetails
  extends Order, Pick<OrderRow, "shopId" | "paidAt" | "shippedAt" | "cancelledAt"> {
  isGuest: boolean;
  /** The SKUs whose stock a cancellation would raise. */
  restockable: string[];
}

export function ordersIn(
  db: Database,
  filter?: OrderFilter,
): SelectQueryBuilder<Tables, "orders", object> {
  const all = db.selectFrom("orders");
  if (filter !== "CANCELLED_BUT_PAID") return filter ? all.where("status", "=", filter) : all;
  return all.where("status", "=", "CANCELLED").where("paidAt", "is not", null);
}

function summaryOf(row: OrderRow): OrderSummary {
  const { id, number, status, email, placedAt, paidAt } = row;
  const { firstName, lastName } = fromJson(row.snapshot).billingAddress;
  const total = { amount: row.total, currency: row.currency };
  return { id, number, status, email, placedAt, paidAt, total, name: `${firstName} ${lastName}` };
}

/** The newest first. The query is an order's number, a whole e-mail address, or a part of one. */
export async function listOrders(
  db: Database,
  { query, filter, page }: { query: string; filter?: OrderFilter; page: number },
): Promise<Paged<OrderSummary>> {
  const text = query.trim().slice(0, 300).toLowerCase();
  const number = /^#?\s*(\d{1,9})$/.exec(text)?.[1];
  let matching = ordersIn(db, filter);
  if (number) matching = matching.where("number", "=", Number(number));
  else if (/.@.+\.\w\w/.test(text)) matching = matching.where("email", "=", text);
  else if (text) matching = matching.where(contains("email", text));

  return readPage(page, await countRows(matching), async (offset, limit) => {
    const sorted = matching.selectAll().orderBy("number", "desc");
    return (await sorted.limit(limit).offset(offset).execute()).map(summaryOf);
  });
}

async function restockableIn(db: Database, order: OrderRow): Promise<string[]> {
  const taken = fromJson(order.snapshot).lines.flatMap((line) => (line.tookStock ? line.sku : []));
  if (taken.length === 0) return [];
  const products = db.selectFrom("products").select("sku").where("sku", "in", taken);
  const counted = products.where("manageStock", "=", 1).where("quantity", "is not", null);
  return (await counted.execute()).map(({ sku }) => sku);
}

export async function readOrder(db: Database, id: string): Promise<OrderDetails | undefined> {
  const row = await findOrderRow(db, id);
  if (!row) return undefined;
  const { shopId, paidAt, shippedAt, cancelledAt } = row;
  const facts = { isGuest: !row.customerId, restockable: await restockableIn(db, row) };
  return { ...orderOf(row), shopId, paidAt, shippedAt, cancelledAt, ...facts };
}
