import type { ProductImage, QuantityRule } from "../catalog/backend";
import type { Money } from "../money";

/** total = subtotal - discount + shipping, plus tax unless `includesTax`. */
export interface Totals {
  subtotal: Money;
  discount: Money;
  shipping: Money | null;
  tax: Money;
  total: Money;
  includesTax: boolean;
}

export interface LabelledValue {
  label: string;
  value: string;
}

/** What a cart and an order both show of a line. */
export interface Line {
  /** Of what is bought: the variant, or the group's member. */
  sku: string;
  name: string;
  path: string | null;
  image: ProductImage | null;
  options: LabelledValue[];
  quantity: number;
  unitPrice: Money;
  /** Before any coupon. */
  total: Money;
}

export type CartNotice =
  | { code: "PRICE_CHANGED"; from: Money }
  | { code: "NOT_ENOUGH_STOCK"; available: number | null }
  | ({ code: "QUANTITY_NOT_ALLOWED" } & QuantityRule)
  | { code: "SOLD_OUT" }
  | { code: "PRODUCT_UNAVAILABLE" };

export interface CartLine extends Line {
  id: string;
  quantityRule?: QuantityRule | null;
  notices: CartNotice[];
}

export type CouponProblem = "COUPON_INVALID" | "COUPON_EXPIRED" | "COUPON_USED_UP";

export interface Cart {
  lines: CartLine[];
  coupon: { code: string; problem: CouponProblem | null } | null;
  needsShipping: boolean;
  totals: Totals;
}

/** Both come from the session, and never from the shopper. */
export interface CartAccess {
  id: string;
  /** The customer's token. Null for a guest. */
  token: string | null;
}

/** Checked against the catalogue already, and its quantity is a whole number from 1 to 999. */
export interface CartItem {
  /** Of what is bought. */
  sku: string;
  /** The product that it was chosen from, when it is a variant or a member. */
  parent: { sku: string; type: "CONFIGURABLE" | "GROUPED" } | null;
  quantity: number;
  /** The unit price that the shopper says they saw. For a PRICE_CHANGED notice, and never to charge. */
  shownPrice?: number;
}

/**
 * One shop's carts. A method turns the shopper down by throwing a `Refusal`. After CART_EXPIRED or
 * LOGIN_REQUIRED, `commerce` forgets the cart or the token, and goes on without it where it can.
 */
export interface CartBackend {
  /** The id of a new cart for a guest, or of the customer's one cart, made if need be. */
  open(token: string | null): Promise<string>;
  read(cart: CartAccess): Promise<Cart>;
  /** All or none. An item that is in the cart already has its quantity raised. */
  add(cart: CartAccess, items: CartItem[]): Promise<Cart>;
  /** 0 removes the line. NOT_FOUND if it is not this cart's. */
  setQuantity(cart: CartAccess, lineId: string, quantity: number): Promise<Cart>;
  /** Null removes it. */
  setCoupon(cart: CartAccess, code: string | null): Promise<Cart>;
  /** Moves a guest's lines into the customer's cart, and ends the guest's. */
  merge(guestCartId: string, into: CartAccess): Promise<void>;
}
