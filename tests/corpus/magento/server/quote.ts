import { isInStock, productNode, selectionOf } from "./products";
import { badInput, convert, money, noSuchEntity, notAuthorised, round, uid } from "./values";

export const COUPONS = { SAVE10: 0.1, ONTHEHOUSE: 1 };

/** Luma's one tax rule. */
const MICHIGAN_TAX = 0.0825;

export function cartFor(id, { state, customer }) {
  const cart = state.carts.get(id);
  if (!cart) throw noSuchEntity(`Could not find a cart with ID "${id}"`);
  if (!cart.isActive) throw noSuchEntity("The cart isn't active.");
  if (cart.customer !== customer)
    throw notAuthorised(`The current user cannot perform operations on cart "${id}"`);
  return cart;
}

export const isVirtual = ({ items }) =>
  items.length > 0 && items.every(({ bought }) => bought.type === "Virtual");

export const unitPrice = ({ bought }, context) => convert(bought.special ?? bought.price, context);

/** The two methods of the recorded store: a table rate in the United States, and 5 for each item. */
export function ratesOf(cart, context) {
  const units = cart.items.reduce((sum, { quantity }) => sum + quantity, 0);
  const table = ["tablerate", "bestway", "Best Way", "Table Rate", 15];
  const flat = ["flatrate", "flatrate", "Flat Rate", "Fixed", 5 * units];
  const rates = cart.shipping.country_code === "US" ? [table, flat] : [flat];
  return rates.map(([carrier_code, method_code, carrier_title, method_title, base]) => {
    const price = money(convert(base, context), context);
    const names = { carrier_code, method_code, carrier_title, method_title };
    return { ...names, available: true, price_excl_tax: price, price_incl_tax: price };
  });
}

export function totalsOf(cart, context) {
  const subtotal = round(
    cart.items.reduce((sum, item) => sum + unitPrice(item, context) * item.quantity, 0),
  );
  const discount = round(subtotal * (COUPONS[cart.coupon] ?? 0));
  const isShipped = cart.shipping && !isVirtual(cart) && cart.items.length > 0;
  const rate = isShipped
    ? ratesOf(cart, context).find((each) => each.carrier_code === cart.carrier)
    : undefined;
  const taxRate =
    (isVirtual(cart) ? cart.billing : cart.shipping)?.regionCode === "MI" ? MICHIGAN_TAX : 0;
  const tax = round((subtotal - discount) * taxRate);
  const shipping = rate?.price_excl_tax.value ?? 0;
  return {
    subtotal,
    discount,
    rate,
    taxRate,
    tax,
    shipping,
    total: round(subtotal - discount + shipping + tax),
  };
}

export function paymentMethodsOf(cart, context) {
  const paid = [
    { code: "checkmo", title: "Check / Money order" },
    { code: "braintree", title: "Credit Card" },
  ];
  return totalsOf(cart, context).total > 0
    ? paid
    : [{ code: "free", title: "No Payment Information Required" }];
}

export function stockProblemOf({ bought, quantity }, context) {
  if (!isInStock(bought, context)) return "This product is out of stock.";
  if (quantity < bought.fewest) return `The fewest you may purchase is ${bought.fewest}.`;
  if (quantity <= bought.stock) return undefined;
  return context.version === "2.4.6"
    ? "The requested qty is not available"
    : "Not enough items for sale";
}

export const problemsOf = ({ items }, context) =>
  items.some((item) => stockProblemOf(item, context))
    ? ["Some of the products are out of stock."]
    : [];

function itemNode(item, taxRate, context) {
  const { product, bought, quantity } = item;
  const price = unitPrice(item, context);
  const problem = stockProblemOf(item, context);
  return {
    __typename: `${product.type}CartItem`,
    uid: uid(item.id),
    quantity,
    errors: problem ? [{ code: "ITEM_QTY", message: problem }] : null,
    product: productNode(product, context),
    configured_variant: productNode(bought, context),
    configurable_options: () =>
      selectionOf(bought, context).map(({ attribute, label }) => ({
        option_label: attribute,
        value_label: label,
      })),
    prices: {
      price: money(price, context),
      price_including_tax: money(price * (1 + taxRate), context),
      row_total: money(price * quantity, context),
      row_total_including_tax: money(price * quantity * (1 + taxRate), context),
    },
  };
}

const addressNode = (address) => ({
  ...address,
  country: { code: address.country_code },
  region: { code: address.regionCode },
});

export function cartNode(cart, context) {
  const { subtotal, discount, rate, taxRate, tax, total } = totalsOf(cart, context);
  const entries = (value) => (value > 0 ? [{ amount: money(value, context) }] : null);
  return {
    id: cart.id,
    email: cart.email,
    is_virtual: isVirtual(cart),
    applied_coupons: cart.coupon ? [{ code: cart.coupon }] : null,
    items: [
      ...problemsOf(cart, context).map(badInput),
      ...cart.items.map((item) => itemNode(item, taxRate, context)),
    ],
    billing_address: cart.billing && addressNode(cart.billing),
    shipping_addresses: [cart.shipping ?? []].flat().map((address) => ({
      ...addressNode(address),
      selected_shipping_method: rate,
      available_shipping_methods: () => ratesOf(cart, context),
    })),
    available_payment_methods: () => paymentMethodsOf(cart, context),
    prices: {
      subtotal_excluding_tax: money(subtotal, context),
      subtotal_including_tax: money(subtotal * (1 + taxRate), context),
      grand_total: money(total, context),
      discounts: entries(discount),
      applied_taxes: entries(tax) ?? [],
    },
  };
}
