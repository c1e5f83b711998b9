import { Refusal } from "devanture/commerce";
import type { Expression, ExpressionBuilder, SqlBool } from "kysely";
import type { OrderRow } from "../../database/sales-tables";
import type { Database, Tables } from "../../database/schema";
import type { SalesConfig } from "../settings";

interface Cap {
  orders: number | null;
  units: number | null;
}

export interface OrderLimits {
  /** Undefined leaves it to `commerce`. */
  ordersPerHour?: number | null;
  expireAfterDays: number | null;
  perShopper: Cap;
  perNetworkAddress: Cap;
}

export function orderLimitsOf({
  ordersPerHour,
  unpaidOrders = {},
}: Pick<SalesConfig, "ordersPerHour" | "unpaidOrders">): OrderLimits {
  const { expireAfterDays = 7, perShopper = {}, perNetworkAddress = {} } = unpaidOrders;
  const shopperCap = ({ orders = 10, units = 1000 }: Partial<Cap>): Cap => ({ orders, units });
  const addressCap = ({ orders = 50, units = 2000 }: Partial<Cap>): Cap => ({ orders, units });
  return {
    ordersPerHour,
    expireAfterDays,
    perShopper: shopperCap(perShopper),
    perNetworkAddress: addressCap(perNetworkAddress),
  };
}

export type NewOrder = Pick<OrderRow, "email" | "customerId" | "cartId" | "paidOnline"> & {
  client: string;
  heldUnits: number;
};

type Owner = (eb: ExpressionBuilder<Tables, "orders">) => Expression<SqlBool>;

/** Online payments are counted apart, so that a shopper at the cap can still pay by card. */
async function requireRoom(trx: Database, order: NewOrder, cap: Cap, owner: Owner): Promise<void> {
  const unpaid = await trx
    .selectFrom("orders")
    .select("heldUnits")
    .where(owner)
    .where("status", "=", "AWAITING_PAYMENT")
    .where("paidOnline", "=", order.paidOnline)
    .where("heldUnits", "is not", null)
    // With a reference and no page to pay on, the shopper has paid and the money is on its way.
    .where((eb) => eb.or([eb("paymentReference", "is", null), eb("paymentUrl", "is not", null)]))
    .execute();
  if (cap.orders !== null && unpaid.length >= cap.orders) {
    throw new Refusal({ code: "TOO_MANY_UNPAID_ORDERS" });
  }
  // An online payment soon ends by itself, so one order of any size may be paid that way.
  const isExempt = order.heldUnits === 0 || (order.paidOnline === 1 && unpaid.length === 0);
  const units = unpaid.reduce((sum, { heldUnits }) => sum + (heldUnits ?? 0), order.heldUnits);
  if (cap.units !== null && units > cap.units && !isExempt) {
    throw new Refusal({ code: "TOO_MANY_UNPAID_ITEMS", max: cap.units });
  }
}

async function hasPaidBefore(trx: Database, customerId: string): Promise<boolean> {
  const own = trx.selectFrom("orders").select("id").where("customerId", "=", customerId);
  const paid = own.where("status", "in", ["PAID", "SHIPPED"]).where("total", ">", 0);
  return (await paid.limit(1).executeTakeFirst()) !== undefined;
}

/** Runs inside `withStockLock`, so that orders that come at once can't all fit in the same room. */
export async function requireUnderCaps(
  trx: Database,
  { perShopper, perNetworkAddress }: OrderLimits,
  order: NewOrder,
): Promise<void> {
  const { customerId, email, cartId, client } = order;
  // Any guest can type a customer's e-mail address, and must not use up that customer's room.
  await requireRoom(trx, order, perShopper, (eb) =>
    customerId
      ? eb("customerId", "=", customerId)
      : eb.or([eb("email", "=", email), eb("cartId", "=", cartId)]),
  );
  // Nor does a known customer suffer for the others on their network.
  if (customerId && (await hasPaidBefore(trx, customerId))) return;
  await requireRoom(trx, order, perNetworkAddress, (eb) => eb("client", "=", client));
}
