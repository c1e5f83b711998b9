import type { Address, Line, Order, OrderStatus, PaymentInstructions } from "devanture/commerce";
import type { Json } from "./json";

// Times are ISO 8601 texts in UTC, which sort as they should.

export interface CouponRow {
  id: string;
  /** As `foldCouponCode` gives it. */
  code: string;
  /** One of these two is null. The percentage is above 0, and 100 at most. */
  percentOff: number | null;
  /** In minor units of the base currency. */
  amountOff: number | null;
  /** Its first and last days, as `YYYY-MM-DD` in the shop's time zone. */
  startsOn: string | null;
  endsOn: string | null;
  usageLimit: number | null;
  /** Orders that have it, apart from cancelled ones. Only orders write it. */
  uses: number;
  enabled: 0 | 1;
  /** It goes when the demo shop does. */
  demo: 0 | 1;
  createdAt: string;
}

export interface CartRow {
  id: string;
  customerId: string | null;
  couponCode: string | null;
  updatedAt: string;
}

export interface CartLineRow {
  id: string;
  cartId: string;
  position: number;
  sku: string;
  /** The configurable or grouped product that it was chosen from. */
  parentSku: string | null;
  quantity: number;
  /** As they were when it was added: to tell of a new price, and to name a product that is gone. */
  name: string;
  unitPrice: number;
}

export interface OrderLineRecord extends Line {
  parentSku: string | null;
  /** Its shares of the order's discount and tax, in minor units. */
  discount: number;
  tax: number;
  /** In percent. */
  taxRate: number;
  /** Whether its product's quantity was lowered, and so must be raised by a cancellation. */
  tookStock: boolean;
}

/** What an order shows, as it was when it was placed. */
export interface OrderSnapshot extends Pick<
  Order,
  "totals" | "couponCode" | "shippingAddress" | "shippingMethod"
> {
  lines: OrderLineRecord[];
  billingAddress: Address;
  paymentLabel: string;
  instructions: PaymentInstructions | null;
}

export interface OrderRow {
  id: string;
  number: number;
  shopId: string;
  status: OrderStatus;
  /** In lower case. */
  email: string;
  customerId: string | null;
  /** In minor units of `currency`. */
  total: number;
  currency: string;
  couponId: string | null;
  cartId: string;
  /** Null once its lines have gone back to a cart. */
  idempotencyKey: string | null;
  paymentMethod: string;
  paidOnline: 0 | 1;
  paymentReference: string | null;
  paymentUrl: string | null;
  /** When to ask the provider about it. Null once the provider has had its last word. */
  paymentDueAt: string | null;
  /** When it expires unless it is paid. Once it no longer awaits payment, only an expired one has it. */
  payBy: string | null;
  /** A digest of the network address that placed it, kept only while it awaits payment. */
  client: string | null;
  /** How many units it took from the stock. Null for an order from before the caps. */
  heldUnits: number | null;
  placedAt: string;
  /** A cancelled order that has one is owed a refund. */
  paidAt: string | null;
  shippedAt: string | null;
  cancelledAt: string | null;
  snapshot: Json<OrderSnapshot>;
}

export type OrderMailKind =
  "orderPlaced" | "orderPaid" | "orderShipped" | "orderCancelled" | "orderExpired";

/** A mail to send. It is written only then, so no link is ever stored. */
export interface OutboxRow {
  id: string;
  kind: OrderMailKind | "passwordReset" | "passwordChanged";
  shopId: string;
  recipient: string;
  orderId: string | null;
  attempts: number;
  dueAt: string;
  createdAt: string;
}

export interface SalesTables {
  coupons: CouponRow;
  carts: CartRow;
  cartLines: CartLineRow;
  orders: OrderRow;
  outbox: OutboxRow;
}
