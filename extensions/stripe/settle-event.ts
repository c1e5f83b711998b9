import { settlePayment } from "devanture/commerce";
import type { FrontCommerceContext } from "devanture/core";
import type Stripe from "stripe";
import type { StripeCheckout } from "./checkout";
import { METHOD_CODE } from "./method";
import { ORDER_KEY } from "./session-params";

function sessionOf(event: Stripe.Event): Stripe.Checkout.Session | undefined {
  switch (event.type) {
    case "checkout.session.completed":
    case "checkout.session.async_payment_succeeded":
    case "checkout.session.async_payment_failed":
    case "checkout.session.expired":
      return event.data.object;
    default:
      return undefined;
  }
}

/**
 * Events come late, twice and in any order, so one only says which session to look up.
 * @returns False for an event that is about none of this shop's orders.
 */
export async function settleEvent(
  event: Stripe.Event,
  checkout: StripeCheckout,
  scope: Pick<FrontCommerceContext, "config" | "services">,
): Promise<boolean> {
  const session = sessionOf(event);
  const orderId = session?.metadata?.[ORDER_KEY];
  if (!session || !orderId) return false;

  const payment = { method: METHOD_CODE, orderId, reference: session.id };
  // Reporting an open payment changes nothing, and tells whether it is ours.
  const order = await settlePayment(scope, { ...payment, status: "open" });
  if (!order) return false;
  await settlePayment(scope, { ...payment, status: await checkout.status(session.id, order) });
  return true;
}
