import type { Cart, CartAccess, LabelledValue, Line, Totals } from "../cart/backend";
import type { Money } from "../money";

export interface Address {
  firstName: string;
  lastName: string;
  company: string | null;
  line1: string;
  line2: string | null;
  city: string;
  /** One of the country's region codes, if it lists any. */
  region: string | null;
  postcode: string | null;
  /** ISO 3166-1 alpha-2. */
  country: string;
  phone: string | null;
}

/** What is left out follows the country's own customs. A phone is not required. */
export interface CountryRules {
  code: string;
  regions?: { code: string; name: string }[];
  regionRequired?: boolean;
  postcodeRequired?: boolean;
  phoneRequired?: boolean;
}

export interface ShippingMethod {
  code: string;
  label: string;
  description: string | null;
  price: Money;
}

export interface PaymentOption {
  code: string;
  label: string;
  description: string | null;
}

export interface QuoteRequest {
  /** The country is one of `countries()`. The rest is unchecked. */
  destination: Pick<Address, "country" | "region" | "postcode">;
  /** When it is null or not offered, the first is used. */
  shippingMethod: string | null;
}

export interface Quote {
  cart: Cart;
  shippingMethods: ShippingMethod[];
  shippingMethod: ShippingMethod | null;
  /** The backend's own, which need no other site. Those of extensions are added to them. */
  paymentMethods: PaymentOption[];
  totals: Totals;
  /** The shopper is a guest, and only a customer may order this cart. */
  needsLogin?: boolean;
}

export type OrderStatus = "AWAITING_PAYMENT" | "PAID" | "SHIPPED" | "CANCELLED";

export interface PaymentInstructions {
  text: string;
  details: LabelledValue[];
}

export interface PaymentDeadline {
  /** ISO 8601. */
  at: string;
  /** The one to show it in, such as `Europe/Paris`. */
  timeZone: string;
}

export interface Order {
  /** Safe in a URL's path. */
  id: string;
  number: string;
  /** ISO 8601. */
  placedAt: string;
  status: OrderStatus;
  /** It was cancelled because its payment did not come in time. */
  expired?: boolean;
  email: string;
  lines: Line[];
  totals: Totals;
  couponCode: string | null;
  shippingAddress: Address | null;
  billingAddress: Address | null;
  /** The method's label. */
  shippingMethod: string | null;
  payment: {
    code: string;
    label: string;
    instructions: PaymentInstructions | null;
    /** When the order is cancelled, if it still awaits its payment. */
    deadline?: PaymentDeadline;
    /** Set for an order that is paid on another site. Both are null until the payment starts. */
    online?: { reference: string | null; url: string | null };
  };
}

/** Its addresses are valid, and its methods were in a quote a moment ago. */
export interface OrderRequest {
  /** With the cart's id, it names one order: a second call gives that order again. */
  idempotencyKey: string;
  /** In minor units. If the order would cost anything else: TOTAL_CHANGED. */
  expectedTotal: number;
  /** The cart's fingerprint as the shopper saw it. Check it with `requireSameCart`. */
  expectedCart?: string;
  /** Stands for the shopper's network address. It is left out when no limit is to apply. */
  client?: string;
  email: string;
  /** Null, like the method, when the cart needs no shipping. */
  shippingAddress: Address | null;
  billingAddress: Address;
  shippingMethod: string | null;
  /** The code is `free` when there is nothing to pay. */
  payment: {
    code: string;
    label: string;
    online: boolean;
    instructions?(order: { number: string; total: Money }): PaymentInstructions;
  };
}

export interface PlacedOrder {
  order: Order;
  /** A short text that the buyer's session keeps, and that `order` later takes. */
  receipt: string;
  /** True when an earlier call placed it. */
  repeated?: boolean;
}

export interface CheckoutBackend {
  /** How many orders one network address may place in an hour: 60 by default, or null for any. */
  readonly ordersPerHour?: number | null;
  /** Where the shop sells: one at least. */
  countries(): Promise<CountryRules[]>;
  /** Never called on an empty cart. */
  quote(cart: CartAccess, request: QuoteRequest): Promise<Quote>;
  /** Rechecks prices, stock and coupon, places the order, and empties or ends the cart. */
  placeOrder(cart: CartAccess, request: OrderRequest): Promise<PlacedOrder>;
  /** The order as it now is, or at least as it was placed. */
  order(receipt: string): Promise<Order | null>;
  /** What `placeOrder` gave for this key, if the backend can tell. It is asked before any check. */
  findPlaced?(cart: CartAccess, idempotencyKey: string): Promise<PlacedOrder | null>;
}
