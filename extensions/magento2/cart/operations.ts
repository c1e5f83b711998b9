import { z } from "zod";
import type { ReportedError } from "../client/errors";
import { listOf } from "../client/fields";
import { Operation } from "../client/operation";
import { CART, cartFields } from "./cart-fields";

/**
 * For a cart that cannot be ordered, Magento adds a null to its items, and reports an error there.
 * A shipping method that is no longer offered gives one too.
 */
export const leavesCartUsable = ({ path }: ReportedError): boolean =>
  path.includes("items") || path.includes("selected_shipping_method");

/** An operation whose one root field, aliased `result`, answers with the cart. */
export function cartMutation<Data>(
  head: string,
  call: string,
  selection: string,
  cart: z.ZodType<Data>,
): Operation<Data> {
  return new Operation({
    text: `mutation ${head} { result: ${call} { cart { ${selection} } } }`,
    data: z.object({ result: z.object({ cart }) }).transform(({ result }) => result.cart),
    tolerates: leavesCartUsable,
  });
}

export const CREATE_CART = new Operation({
  text: `mutation CreateCart { createEmptyCart }`,
  data: z.object({ createEmptyCart: z.string() }).transform((data) => data.createEmptyCart),
});

export const CUSTOMER_CART = new Operation({
  text: `query CustomerCart { customerCart { id } }`,
  data: z
    .object({ customerCart: z.object({ id: z.string() }) })
    .transform((data) => data.customerCart.id),
});

export const READ_CART = new Operation({
  text: `query Cart($cartId: String!) { cart(cart_id: $cartId) { ${CART} } }`,
  data: z.object({ cart: cartFields }).transform(({ cart }) => cart),
  tolerates: leavesCartUsable,
});

/** By line. It spares Magento the totals. */
export const QUANTITIES = new Operation({
  text: `query Quantities($cartId: String!) { cart(cart_id: $cartId) { items { uid quantity } } }`,
  data: z
    .object({
      cart: z.object({ items: listOf(z.object({ uid: z.string(), quantity: z.number() })) }),
    })
    .transform(({ cart }) => new Map(cart.items.map(({ uid, quantity }) => [uid, quantity]))),
  tolerates: leavesCartUsable,
});

const userError = z.object({ code: z.string(), message: z.string() });

export type UserError = z.output<typeof userError>;

export const ADD_TO_CART = new Operation({
  text: `mutation AddToCart($cartId: String!, $items: [CartItemInput!]!) {
    addProductsToCart(cartId: $cartId, cartItems: $items) {
      cart { ${CART} }
      user_errors { code message }
    }
  }`,
  data: z
    .object({ addProductsToCart: z.object({ cart: cartFields, user_errors: listOf(userError) }) })
    .transform((data) => data.addProductsToCart),
  tolerates: leavesCartUsable,
});

export const SET_QUANTITIES = cartMutation(
  "SetQuantities($cartId: String!, $items: [CartItemUpdateInput]!)",
  "updateCartItems(input: { cart_id: $cartId, cart_items: $items })",
  CART,
  cartFields,
);

export const APPLY_COUPON = cartMutation(
  "ApplyCoupon($cartId: String!, $code: String!)",
  "applyCouponToCart(input: { cart_id: $cartId, coupon_code: $code })",
  CART,
  cartFields,
);

export const REMOVE_COUPON = cartMutation(
  "RemoveCoupon($cartId: String!)",
  "removeCouponFromCart(input: { cart_id: $cartId })",
  CART,
  cartFields,
);

export const MERGE_CARTS = new Operation({
  text: `mutation MergeCarts($guestCartId: String!, $cartId: String!) {
    mergeCarts(source_cart_id: $guestCartId, destination_cart_id: $cartId) { id }
  }`,
  data: z.object({ mergeCarts: z.object({}) }),
});
