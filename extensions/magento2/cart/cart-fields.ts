import type { Cart, CartLine, CartNotice, Money, Totals } from "devanture/commerce";
import { z } from "zod";
import { ADDRESS_FIELDS, addressFields, inStock, productPath } from "../catalog/card";
import { IMAGE, image } from "../catalog/images";
import { label, listOf, MONEY, money } from "../client/fields";
import type { StoreView } from "../store/store-view";

export const SHIPPING_PRICES = `price_excl_tax ${MONEY} price_incl_tax ${MONEY}`;

export const CART = `
  is_virtual
  applied_coupons { code }
  items {
    uid quantity
    errors { code }
    product { sku name ${ADDRESS_FIELDS} url_rewrites { url } stock_status small_image ${IMAGE} }
    prices {
      price ${MONEY} price_including_tax ${MONEY} row_total ${MONEY} row_total_including_tax ${MONEY}
    }
    ... on ConfigurableCartItem {
      configurable_options { option_label value_label }
      configured_variant { sku stock_status small_image ${IMAGE} }
    }
  }
  shipping_addresses { selected_shipping_method { carrier_code method_code ${SHIPPING_PRICES} } }
  prices {
    subtotal_excluding_tax ${MONEY} subtotal_including_tax ${MONEY} grand_total ${MONEY}
    discounts { amount ${MONEY} }
    applied_taxes { amount ${MONEY} }
  }`;

const bought = z.object({ sku: z.string(), stock_status: inStock, small_image: image });

const item = z.object({
  uid: z.string(),
  quantity: z.number(),
  errors: listOf(z.object({ code: z.string() })),
  product: bought.extend({
    ...addressFields.shape,
    name: label,
    url_rewrites: listOf(z.object({})),
  }),
  prices: z.object({
    price: money,
    price_including_tax: money,
    row_total: money,
    row_total_including_tax: money,
  }),
  configurable_options: listOf(z.object({ option_label: label, value_label: label })),
  configured_variant: bought.nullish(),
});

export const shippingRate = z.object({
  carrier_code: z.string(),
  method_code: z.string().nullable(),
  price_excl_tax: money,
  price_incl_tax: money,
});

export const shippingAddress = z.object({ selected_shipping_method: shippingRate.nullish() });

const amounts = listOf(z.object({ amount: money }));

export const cartFields = z.object({
  is_virtual: z.boolean(),
  applied_coupons: listOf(z.object({ code: z.string() })),
  items: listOf(item),
  shipping_addresses: listOf(shippingAddress),
  prices: z.object({
    subtotal_excluding_tax: money,
    subtotal_including_tax: money,
    grand_total: money,
    discounts: amounts,
    applied_taxes: amounts,
  }),
});

export type MagentoCart = z.output<typeof cartFields>;

type View = Pick<StoreView, "pathOf" | "includesTax">;

export const sumOf = (entries: { amount: Money }[]): number =>
  entries.reduce((sum, { amount }) => sum + amount.amount, 0);

function noticesOf({ product, configured_variant, errors }: z.output<typeof item>): CartNotice[] {
  if (!(configured_variant ?? product).stock_status) return [{ code: "SOLD_OUT" }];
  if (errors.length === 0) return [];
  const isAboutQuantity = errors.some(({ code }) => code.startsWith("ITEM_"));
  return [
    isAboutQuantity
      ? { code: "NOT_ENOUGH_STOCK", available: null }
      : { code: "PRODUCT_UNAVAILABLE" },
  ];
}

function toLine(view: View, line: z.output<typeof item>): CartLine {
  const { product, configured_variant: variant, prices } = line;
  return {
    id: line.uid,
    sku: (variant ?? product).sku,
    name: product.name,
    // A group's member may have no page of its own.
    path: product.url_rewrites.length > 0 ? productPath(view, product) : null,
    image: variant?.small_image ?? product.small_image,
    options: line.configurable_options.map((option) => ({
      label: option.option_label,
      value: option.value_label,
    })),
    quantity: Math.ceil(line.quantity),
    unitPrice: view.includesTax ? prices.price_including_tax : prices.price,
    total: view.includesTax ? prices.row_total_including_tax : prices.row_total,
    notices: noticesOf(line),
  };
}

export const priceOf = ({ includesTax }: View, rate: z.output<typeof shippingRate>): Money =>
  includesTax ? rate.price_incl_tax : rate.price_excl_tax;

/** Whether Magento's own discounts include tax depends on settings that its API doesn't give. */
export function withDiscount(
  discounts: { amount: Money }[],
  totals: Omit<Totals, "discount">,
): Totals {
  const { subtotal, shipping, tax, total, includesTax } = totals;
  const undiscounted = subtotal.amount + (shipping?.amount ?? 0) + (includesTax ? 0 : tax.amount);
  const amount = sumOf(discounts) === 0 ? 0 : Math.max(undiscounted - total.amount, 0);
  return { ...totals, discount: { ...total, amount } };
}

function toTotals(view: View, { prices, shipping_addresses, is_virtual }: MagentoCart): Totals {
  const { includesTax } = view;
  const { grand_total: total } = prices;
  const rate = !is_virtual && shipping_addresses[0]?.selected_shipping_method;
  return withDiscount(prices.discounts, {
    subtotal: includesTax ? prices.subtotal_including_tax : prices.subtotal_excluding_tax,
    shipping: rate ? priceOf(view, rate) : null,
    tax: { ...total, amount: sumOf(prices.applied_taxes) },
    total,
    includesTax,
  });
}

export function toCart(view: View, cart: MagentoCart): Cart {
  const [coupon] = cart.applied_coupons;
  return {
    lines: cart.items.map((line) => toLine(view, line)),
    coupon: coupon ? { code: coupon.code, problem: null } : null,
    needsShipping: cart.items.length > 0 && !cart.is_virtual,
    totals: toTotals(view, cart),
  };
}
