import type { Line, Order, OrderStatus, Product, Totals } from "devanture/commerce";
import { z } from "zod";
import { sumOf, withDiscount } from "../cart/cart-fields";
import { ADDRESS, addressFields, toAddress } from "../checkout/addresses";
import type { Countries } from "../checkout/countries";
import {
  label,
  listOf,
  MONEY,
  money,
  optionalLabel,
  optionalText,
  timestamp,
} from "../client/fields";

/** `created_at` is deprecated, but the zone and form of `order_date` vary with the version. */
export const ORDER = `
  number created_at shipping_method
  payment_methods { type name }
  shipping_address { ${ADDRESS} region }
  billing_address { ${ADDRESS} region }
  items {
    product_sku product_name product_url_key product_sale_price ${MONEY}
    selected_options { label value }
    quantity_ordered quantity_invoiced quantity_shipped quantity_canceled quantity_refunded
  }
  total {
    subtotal ${MONEY} total_shipping ${MONEY} total_tax ${MONEY} grand_total ${MONEY}
    discounts { amount ${MONEY} }
    shipping_handling { amount_including_tax ${MONEY} }
  }`;

const quantity = z
  .number()
  .nullish()
  .transform((given) => given ?? 0);

const item = z.object({
  product_sku: z.string(),
  product_name: label,
  product_url_key: optionalText,
  product_sale_price: money,
  selected_options: listOf(z.object({ label, value: label })),
  quantity_ordered: quantity,
  quantity_invoiced: quantity,
  quantity_shipped: quantity,
  quantity_canceled: quantity,
  quantity_refunded: quantity,
});

const address = addressFields.extend({ region: optionalText }).nullish();

export const orderFields = z.object({
  number: z.string(),
  created_at: timestamp,
  shipping_method: optionalLabel,
  payment_methods: listOf(z.object({ type: z.string(), name: label })),
  shipping_address: address,
  billing_address: address,
  items: listOf(item),
  total: z.object({
    subtotal: money,
    total_shipping: money,
    total_tax: money,
    grand_total: money,
    discounts: listOf(z.object({ amount: money })),
    shipping_handling: z.object({ amount_including_tax: money.nullish() }).nullish(),
  }),
});

export type MagentoOrder = z.output<typeof orderFields>;

/** Magento's own status is a label that the merchant words. */
function statusOf({ items, total }: MagentoOrder): OrderStatus {
  if (
    items.every((each) => each.quantity_canceled + each.quantity_refunded >= each.quantity_ordered)
  )
    return "CANCELLED";
  if (items.some((each) => each.quantity_shipped > 0)) return "SHIPPED";
  const isPaid = total.grand_total.amount === 0 || items.some((each) => each.quantity_invoiced > 0);
  return isPaid ? "PAID" : "AWAITING_PAYMENT";
}

/** By URL key, the products that the shop still shows. */
export type Shown = Map<string | null, Pick<Product, "path" | "image">>;

function toLine(line: z.output<typeof item>, shown: Shown): Line {
  const { product_sale_price: unitPrice, quantity_ordered } = line;
  const product = shown.get(line.product_url_key);
  return {
    sku: line.product_sku,
    name: line.product_name,
    path: product?.path ?? null,
    image: product?.image ?? null,
    options: line.selected_options,
    quantity: Math.ceil(quantity_ordered),
    unitPrice,
    total: { ...unitPrice, amount: Math.round(unitPrice.amount * quantity_ordered) },
  };
}

/** From 2.4.8, the items' prices have their tax if the merchant shows it, and the subtotal never has. */
function toTotals({ total, shipping_address }: MagentoOrder, lines: Line[]): Totals {
  const ofLines = sumOf(lines.map((line) => ({ amount: line.total })));
  const rounding = lines.reduce((sum, line) => sum + line.quantity, 0);
  const includesTax = total.total_tax.amount > 0 && ofLines > total.subtotal.amount + rounding;
  const taxedShipping = total.shipping_handling?.amount_including_tax ?? total.total_shipping;
  const shipping = includesTax ? taxedShipping : total.total_shipping;
  return withDiscount(total.discounts, {
    subtotal: includesTax ? { ...total.subtotal, amount: ofLines } : total.subtotal,
    shipping: shipping_address ? shipping : null,
    tax: total.total_tax,
    total: total.grand_total,
    includesTax,
  });
}

interface OrderContext {
  email: string;
  shown: Shown;
  countries: Countries;
}

export async function toOrder(
  order: MagentoOrder,
  { email, shown, countries }: OrderContext,
): Promise<Order> {
  const { shipping_address, billing_address } = order;
  const lines = order.items.map((line) => toLine(line, shown));
  const [payment] = order.payment_methods;
  return {
    id: order.number,
    number: order.number,
    placedAt: order.created_at,
    status: statusOf(order),
    email,
    lines,
    totals: toTotals(order, lines),
    couponCode: null,
    shippingAddress: shipping_address ? await toAddress(countries, shipping_address) : null,
    billingAddress: billing_address ? await toAddress(countries, billing_address) : null,
    shippingMethod: order.shipping_method,
    payment: { code: payment?.type ?? "", label: payment?.name ?? "", instructions: null },
  };
}
