import { formatMoney, obstaclesOf, Refusal, requireSameCart } from "devanture/commerce";
import type { CartLine, Line, OrderRequest } from "devanture/commerce";
import { toJson } from "../../database/json";
import type { OrderRow, OrderSnapshot } from "../../database/sales-tables";
import type { Database } from "../../database/schema";
import { queueOrderMail } from "../../mail/queue";
import { priceCart, type PricedCart } from "../cart/price-cart";
import type { CartKey } from "../cart/stored";
import { spendCoupon } from "../coupons";
import { sum } from "../pricing/arithmetic";
import type { SalesScope } from "../scope";
import { DAY_MS, MINUTE_MS, newId, timeIn } from "../stamps";
import { requireUnderCaps, type NewOrder, type OrderLimits } from "./limits";
import { moveStock } from "./move-stock";
import { quoteCart } from "./quote";

const FIRST_NUMBER = 100_001;

/** An online payment that has not started by then never will. */
const START_MS = 10 * MINUTE_MS;

async function nextNumber(trx: Database): Promise<number> {
  const newest = trx.selectFrom("orders").select("number").orderBy("number", "desc").limit(1);
  const last = await newest.executeTakeFirst();
  return last ? last.number + 1 : FIRST_NUMBER;
}

function orderLineOf({ id: _id, notices: _notices, quantityRule: _rule, ...line }: CartLine): Line {
  return line;
}

/** Refuses unless the cart can be had, as it is, for what the shopper saw. */
function snapshotOf(scope: SalesScope, cart: PricedCart, request: OrderRequest): OrderSnapshot {
  const obstacles = obstaclesOf(cart.shown);
  if (obstacles.length > 0) throw new Refusal(...obstacles);

  const { shippingAddress, billingAddress } = request;
  const { country } = shippingAddress ?? billingAddress;
  const { totals, shippingMethod, lines } = quoteCart(scope, cart, country, request.shippingMethod);
  if (cart.shown.needsShipping && shippingMethod?.code !== request.shippingMethod) {
    throw new Refusal({ code: "SHIPPING_UNAVAILABLE" });
  }
  if (totals.total.amount !== request.expectedTotal) {
    const total = formatMoney(totals.total, scope.shop.locale);
    throw new Refusal({ code: "TOTAL_CHANGED", total });
  }
  requireSameCart(cart.shown, request.expectedCart);
  return {
    lines: cart.lines.map(({ row, good, shown }, at) => ({
      ...orderLineOf(shown),
      parentSku: row.parentSku,
      discount: lines[at]?.discount ?? 0,
      tax: lines[at]?.tax ?? 0,
      taxRate: scope.tariff.taxRate(country, good?.taxClass ?? null),
      tookStock: good?.isCounted ?? false,
    })),
    totals,
    couponCode: cart.coupon?.code ?? null,
    shippingAddress,
    billingAddress,
    shippingMethod: shippingMethod?.label ?? null,
    paymentLabel: request.payment.label,
    instructions: null,
  };
}

async function takeStock(trx: Database, { lines }: OrderSnapshot): Promise<void> {
  const counted = lines.filter(({ tookStock }) => tookStock);
  const moves = counted.map(({ sku, quantity }) => ({ sku, by: -quantity }));
  const unmoved = await moveStock(trx, moves);
  const short = counted.find(({ sku }) => unmoved.includes(sku));
  if (short) throw new Refusal({ code: "NOT_ENOUGH_STOCK", name: short.name, available: null });
}

/** Runs inside `withStockLock`, with the cart locked. */
export async function placeOrder(
  scope: SalesScope,
  key: CartKey,
  request: OrderRequest,
  limits: OrderLimits,
): Promise<OrderRow> {
  const { db: trx, shop } = scope;
  const cart = await priceCart(scope, key.id);
  const snapshot = snapshotOf(scope, cart, request);
  const { payment, client } = request;
  const { total } = snapshot.totals;
  const isFree = total.amount === 0;
  const held: Omit<NewOrder, "client"> = {
    email: request.email,
    customerId: key.customerId,
    cartId: key.id,
    paidOnline: payment.online ? 1 : 0,
    heldUnits: sum(snapshot.lines.map(({ tookStock, quantity }) => (tookStock ? quantity : 0))),
  };
  if (client && !isFree) await requireUnderCaps(trx, limits, { ...held, client });
  await takeStock(trx, snapshot);
  if (cart.coupon && !(await spendCoupon(trx, cart.coupon.id))) {
    throw new Refusal({ code: "COUPON_USED_UP" });
  }

  const days = isFree || payment.online ? null : limits.expireAfterDays;
  const number = await nextNumber(trx);
  const instructions = payment.instructions?.({ number: String(number), total }) ?? null;
  const order = await trx
    .insertInto("orders")
    .values({
      ...held,
      id: newId(),
      number,
      shopId: shop.id,
      status: isFree ? "PAID" : "AWAITING_PAYMENT",
      total: total.amount,
      currency: total.currency,
      couponId: cart.coupon?.id ?? null,
      idempotencyKey: request.idempotencyKey,
      paymentMethod: payment.code,
      paymentDueAt: payment.online ? timeIn(START_MS) : null,
      payBy: days === null ? null : timeIn(days * DAY_MS),
      client: isFree ? null : client,
      placedAt: timeIn(),
      paidAt: isFree ? timeIn() : null,
      snapshot: toJson({ ...snapshot, instructions }),
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  await trx.deleteFrom("carts").where("id", "=", key.id).execute();
  if (!payment.online) await queueOrderMail(trx, "orderPlaced", order);
  return order;
}
