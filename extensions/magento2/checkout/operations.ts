import { z } from "zod";
import {
  CART,
  cartFields,
  SHIPPING_PRICES,
  shippingAddress,
  shippingRate,
} from "../cart/cart-fields";
import { cartMutation, leavesCartUsable } from "../cart/operations";
import { label, listOf, optionalText } from "../client/fields";
import { Operation } from "../client/operation";

const PLACE = "country { code } region { code } postcode";

const CHECKOUT = `
  ${CART}
  available_payment_methods { code title }
  billing_address { ${PLACE} }
  shipping_addresses {
    ${PLACE}
    available_shipping_methods {
      available carrier_code method_code carrier_title method_title ${SHIPPING_PRICES}
    }
  }`;

const code = z
  .object({ code: optionalText })
  .nullish()
  .transform((given) => given?.code ?? null);

const place = z.object({ country: code, region: code, postcode: optionalText });

const offeredRate = shippingRate.extend({
  available: z.boolean(),
  carrier_title: label,
  method_title: label,
});

const checkout = cartFields.extend({
  available_payment_methods: listOf(z.object({ code: z.string(), title: label })),
  billing_address: place.nullish(),
  shipping_addresses: listOf(
    shippingAddress.extend({ ...place.shape, available_shipping_methods: listOf(offeredRate) }),
  ),
});

export type CheckoutCart = z.output<typeof checkout>;

export const READ_CHECKOUT = new Operation({
  text: `query Checkout($cartId: String!) { cart(cart_id: $cartId) { ${CHECKOUT} } }`,
  data: z.object({ cart: checkout }).transform(({ cart }) => cart),
  tolerates: leavesCartUsable,
});

export const SET_SHIPPING_ADDRESS = cartMutation(
  "SetShippingAddress($cartId: String!, $address: CartAddressInput)",
  "setShippingAddressesOnCart(input: { cart_id: $cartId, shipping_addresses: [{ address: $address }] })",
  CHECKOUT,
  checkout,
);

export const SET_BILLING_ADDRESS = cartMutation(
  "SetBillingAddress($cartId: String!, $address: CartAddressInput)",
  "setBillingAddressOnCart(input: { cart_id: $cartId, billing_address: { address: $address } })",
  CHECKOUT,
  checkout,
);

export const SET_SHIPPING_METHOD = cartMutation(
  "SetShippingMethod($cartId: String!, $method: ShippingMethodInput)",
  "setShippingMethodsOnCart(input: { cart_id: $cartId, shipping_methods: [$method] })",
  CHECKOUT,
  checkout,
);

export const SET_PAYMENT_METHOD = cartMutation(
  "SetPaymentMethod($cartId: String!, $code: String!)",
  "setPaymentMethodOnCart(input: { cart_id: $cartId, payment_method: { code: $code } })",
  CHECKOUT,
  checkout,
);

export const SET_GUEST_EMAIL = cartMutation(
  "SetGuestEmail($cartId: String!, $email: String!)",
  "setGuestEmailOnCart(input: { cart_id: $cartId, email: $email })",
  "email",
  z.object({}),
);

/** From 2.4.7 a refusal leaves the order null, and its reason is in a field that 2.4.6 lacks. */
export const PLACE_ORDER = new Operation({
  text: `mutation PlaceOrder($cartId: String!) {
    placeOrder(input: { cart_id: $cartId }) { order { order_number } }
  }`,
  data: z
    .object({ placeOrder: z.object({ order: z.object({ order_number: z.string() }).nullable() }) })
    .transform(({ placeOrder }) => placeOrder.order?.order_number ?? null),
});
