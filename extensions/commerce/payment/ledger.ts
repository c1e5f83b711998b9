import type { CartAccess } from "../cart/backend";
import type { Order } from "../checkout/backend";

/**
 * The orders of every shop, for payments that `commerce` runs. A backend without it offers only its
 * own methods. A change that does not apply to the order's status does nothing, and each answers
 * with the order as it then is.
 */
export interface PaymentLedger {
  order(id: string): Promise<Order | null>;
  /** Notes an online payment, and when to ask about it next. */
  track(
    id: string,
    payment: { reference: string; url: string | null; dueAt: Date },
  ): Promise<Order>;
  markPaid(id: string): Promise<Order>;
  /** Cancels an order that awaits its payment, and gives back its stock and its coupon. */
  cancelUnpaid(id: string): Promise<Order>;
  /** Puts a cancelled order's lines and coupon in a cart, once. */
  restoreCart(id: string, cart: CartAccess): Promise<void>;
  /** Some of the orders whose online payment is past due. They are not given again for a while. */
  takeOverdue(): Promise<Order[]>;
}
