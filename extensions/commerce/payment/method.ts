import type { Shop, ShopIntl } from "devanture/core";
import type { Order, PaymentInstructions } from "../checkout/backend";
import type { Money } from "../money";

export interface PaymentContext {
  shop: Shop;
  intl: ShopIntl;
}

/**
 * - `open`: the shopper can still pay.
 * - `processing`: they have done their part, and the money is on its way.
 * - `failed`: it expired or was refused, and can never be paid.
 */
export type PaymentStatus = "open" | "processing" | "paid" | "failed";

export interface PaymentRequest extends PaymentContext {
  /** Placed, and holding its stock. Charge `order.totals.total`. */
  order: Order;
  /** Where the provider sends a shopper who has paid, and one who backs out. Both are absolute. */
  returnUrl: string;
  cancelUrl: string;
}

export interface StartedPayment {
  /** The provider's id for it. */
  reference: string;
  /** Where the shopper pays. It is offered again for as long as the payment is open. */
  url: string;
  /** If nothing has settled the order by then, `commerce` calls `close`. */
  expiresAt: Date;
}

export interface OnlinePayment {
  /** Called once for an order. If it throws, the order is cancelled and the cart restored. */
  start(request: PaymentRequest): Promise<StartedPayment>;
  /** Asks the provider, when the shopper opens an order that awaits its payment. */
  status(reference: string, order: Order): Promise<PaymentStatus>;
  /** Makes an open payment unpayable. Answers `failed`, unless it was too late for that. */
  close(reference: string, order: Order): Promise<Exclude<PaymentStatus, "open">>;
}

export interface PaymentMethod {
  /** Unique in the shop, and kept in orders. */
  code: string;
  /** How the checkout shows it, in the shop's language. Null leaves it out for this total or shop. */
  offer(total: Money, context: PaymentContext): { label: string; description?: string } | null;
  /** For a payment that the merchant confirms: shown with the order, and mailed. */
  instructions?(
    order: { number: string; total: Money },
    context: PaymentContext,
  ): PaymentInstructions;
  /** For a payment on the provider's site. */
  online?: OnlinePayment;
}

/** What a provider's webhook said, once its signature is checked. */
export interface PaymentReport {
  method: string;
  orderId: string;
  reference: string;
  status: PaymentStatus;
}
