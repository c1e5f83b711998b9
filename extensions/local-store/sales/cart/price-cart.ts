import { allowsQuantity } from "devanture/commerce";
import type { Cart, CartLine, CartNotice, Money, ShippingMethod } from "devanture/commerce";
import type { CartLineRow, CouponRow } from "../../database/sales-tables";
import { couponProblem, findCoupon } from "../coupons";
import { percentOf, sum } from "../pricing/arithmetic";
import { reckon, type Reckoning } from "../pricing/totals";
import type { SalesScope } from "../scope";
import { loadGoods, type Good } from "./goods";
import { loadCouponCode, loadLines } from "./stored";

export interface PricedLine {
  row: CartLineRow;
  /** Undefined when it is no longer sold. */
  good: Good | undefined;
  shown: CartLine;
}

/** A cart at today's prices. */
export interface PricedCart {
  lines: PricedLine[];
  /** Only one that applies. */
  coupon: CouponRow | undefined;
  shown: Cart;
}

function noticesOf(row: CartLineRow, good: Good | undefined, currency: string): CartNotice[] {
  if (!good) return [{ code: "PRODUCT_UNAVAILABLE" }];
  const { available, quantityRule, unitPrice } = good;
  if (available === 0) return [{ code: "SOLD_OUT" }];
  const notices: CartNotice[] = [];
  if (quantityRule && !allowsQuantity(quantityRule, row.quantity)) {
    notices.push({ code: "QUANTITY_NOT_ALLOWED", ...quantityRule });
  } else if (available < row.quantity) {
    notices.push({ code: "NOT_ENOUGH_STOCK", available });
  }
  if (unitPrice !== row.unitPrice) {
    notices.push({ code: "PRICE_CHANGED", from: { amount: row.unitPrice, currency } });
  }
  return notices;
}

function priceLine(row: CartLineRow, good: Good | undefined, currency: string): PricedLine {
  const money = (amount: number): Money => ({ amount, currency });
  const shown = {
    id: row.id,
    sku: row.sku,
    name: good?.name ?? row.name,
    path: good?.path ?? null,
    image: good?.image ?? null,
    options: good?.options ?? [],
    quantity: row.quantity,
    quantityRule: good?.quantityRule,
    unitPrice: money(good?.unitPrice ?? row.unitPrice),
    total: money(good?.available ? good.unitPrice * row.quantity : 0),
    notices: noticesOf(row, good, currency),
  };
  return { row, good, shown };
}

/** With no country, only the tax that the prices already hold is known. */
export function reckonCart(
  { shop, tariff }: SalesScope,
  { lines, coupon }: Omit<PricedCart, "shown">,
  country: string | null = null,
  shipping: ShippingMethod | null = null,
): Reckoning {
  const taxedIn = country ?? (tariff.shownWithTax ? tariff.homeCountry : "");
  const charges = lines.map(({ good, shown }) => ({
    amount: shown.total.amount,
    taxRate: tariff.taxRate(taxedIn, good?.taxClass ?? null),
  }));
  const subtotal = sum(charges.map(({ amount }) => amount));
  return reckon({
    currency: shop.currency,
    includesTax: tariff.shownWithTax,
    lines: charges,
    discount:
      percentOf(subtotal, coupon?.percentOff ?? 0) + tariff.exchange(coupon?.amountOff ?? 0),
    shipping: shipping && { amount: shipping.price.amount, taxRate: tariff.taxRate(taxedIn, null) },
  });
}

export async function priceCart(scope: SalesScope, cartId: string): Promise<PricedCart> {
  const { db, shop } = scope;
  const rows = await loadLines(db, cartId);
  const goods = await loadGoods(scope, rows);
  const lines = rows.map((row) => priceLine(row, goods.get(row.sku), shop.currency));

  const code = await loadCouponCode(db, cartId);
  const found = code === null ? undefined : await findCoupon(db, code);
  const problem = couponProblem(found);
  const coupon = problem ? undefined : found;
  const shown = {
    lines: lines.map((line) => line.shown),
    coupon: code === null ? null : { code, problem },
    needsShipping: lines.some(({ good }) => good?.isShipped),
    totals: reckonCart(scope, { lines, coupon }).totals,
  };
  return { lines, coupon, shown };
}
