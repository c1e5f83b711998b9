import { onCart } from "./carts";
import { checkedAddress, countries } from "./directory";
import { selectionOf } from "./products";
import {
  cartFor,
  isVirtual,
  paymentMethodsOf,
  ratesOf,
  stockProblemOf,
  totalsOf,
  unitPrice,
} from "./quote";
import { badInput, money, notAuthorised } from "./values";

function cartAddress(input, { customer, state }) {
  const address = checkedAddress(input, {
    id: input.region_id,
    code: input.region,
    text: input.region,
  });
  if (customer && input.save_in_address_book !== false)
    customer.addresses.push({ ...address, id: ++state.lastId });
  return address;
}

function problemOf(cart, context) {
  if (cart.items.length === 0) return "A server error stopped your order from being placed.";
  if (cart.items.some((item) => stockProblemOf(item, context)))
    return "Some of the products are out of stock.";
  if (!cart.customer && !cart.email) return "Guest email for cart is missing.";
  if (!isVirtual(cart) && !totalsOf(cart, context).rate) return "The shipping method is missing.";
  if (!cart.billing) return "Please check the billing address information.";
  return cart.payment ? undefined : "Enter a valid payment method and try again.";
}

function orderOf(cart, context) {
  const totals = totalsOf(cart, context);
  const shownTax =
    context.state.showsOrdersWithTax && context.version !== "2.4.6" ? totals.taxRate : 0;
  const addressOf = (address) => address && { ...address, region: address.regionName };
  return {
    number: String(context.state.orders.length + 1).padStart(9, "0"),
    customer: cart.customer,
    email: cart.customer?.email ?? cart.email,
    created_at: new Date().toLocaleString("sv-SE", { timeZone: "UTC" }),
    shipping_method: totals.rate && `${totals.rate.carrier_title} - ${totals.rate.method_title}`,
    payment_methods: [{ type: cart.payment.code, name: cart.payment.title }],
    shipping_address: isVirtual(cart) ? null : addressOf(cart.shipping),
    billing_address: addressOf(cart.billing),
    items: cart.items.map((item) => ({
      __typename: "OrderItem",
      product_sku: item.bought.sku,
      product_name: item.product.name,
      product_url_key: item.product.urlKey,
      product_sale_price: money(unitPrice(item, context) * (1 + shownTax), context),
      selected_options: (item.bought === item.product ? [] : selectionOf(item.bought, context)).map(
        ({ attribute, label }) => ({ label: attribute, value: label }),
      ),
      quantity_ordered: item.quantity,
    })),
    total: {
      subtotal: money(totals.subtotal, context),
      total_shipping: money(totals.shipping, context),
      shipping_handling: { amount_including_tax: money(totals.shipping, context) },
      total_tax: money(totals.tax, context),
      grand_total: money(totals.total, context),
      discounts: totals.discount > 0 ? [{ amount: money(totals.discount, context) }] : [],
    },
  };
}

const atCheckout = (change) =>
  onCart((cart, input, context) => {
    if (!cart.customer && !context.state.allowsGuests)
      throw notAuthorised(
        "Guest checkout is not allowed. Register a customer account or login with existing one.",
      );
    change(cart, input, context);
  });

export const checkoutResolvers = {
  countries,

  setGuestEmailOnCart: atCheckout((cart, { email }, { customer }) => {
    if (customer) throw badInput("The request is not allowed for logged in customers");
    cart.email = email;
  }),

  setShippingAddressesOnCart: atCheckout((cart, { shipping_addresses: [{ address }] }, context) => {
    if (isVirtual(cart))
      throw badInput(
        "The Cart includes virtual product(s) only, so a shipping address is not used.",
      );
    cart.shipping = cartAddress(address, context);
    cart.carrier = undefined;
  }),

  setBillingAddressOnCart: atCheckout((cart, { billing_address }, context) => {
    cart.billing = cartAddress(billing_address.address, context);
  }),

  setShippingMethodsOnCart: atCheckout((cart, { shipping_methods: [wanted] }, context) => {
    const { carrier_code, method_code } = wanted;
    const rates = cart.shipping ? ratesOf(cart, context) : [];
    if (
      !rates.some((rate) => rate.carrier_code === carrier_code && rate.method_code === method_code)
    )
      throw badInput(`Carrier with such method not found: ${carrier_code}, ${method_code}`);
    cart.carrier = carrier_code;
  }),

  setPaymentMethodOnCart: atCheckout((cart, { payment_method }, context) => {
    if (!isVirtual(cart) && !cart.shipping)
      throw badInput("The shipping address is missing. Set the address and try again.");
    const method = paymentMethodsOf(cart, context).find(({ code }) => code === payment_method.code);
    if (!method) throw badInput("The requested Payment Method is not available.");
    cart.payment = method;
  }),

  placeOrder({ input }, context) {
    const cart = cartFor(input.cart_id, context);
    const problem = problemOf(cart, context);
    if (problem && context.version === "2.4.6") throw badInput(`Unable to place order: ${problem}`);
    if (problem)
      return { order: null, errors: [{ code: "UNABLE_TO_PLACE_ORDER", message: problem }] };

    const order = orderOf(cart, context);
    context.state.orders.push(order);
    for (const { bought, quantity } of cart.items) bought.stock -= quantity;
    cart.isActive = false;
    return { order: { order_number: order.number } };
  },
};
