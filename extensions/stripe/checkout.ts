import type { OnlinePayment, Order, PaymentRequest, PaymentStatus } from "devanture/commerce";
import type { StartedPayment } from "devanture/commerce";
import type { Logger } from "pino";
import Stripe from "stripe";
import { stripeAmountOf } from "./amounts";
import { ORDER_KEY, sessionParamsOf } from "./session-params";
import type { StripeSettings } from "./settings";

type Session = Stripe.Checkout.Session;

declare module "devanture/types" {
  interface Dependencies {
    StripeCheckout: StripeCheckout;
  }
}

/** A shopper may be waiting. */
const TIMEOUT_MS = 8000;
const RETRIES = 1;

/** A completed session takes no other attempt, so a payment that falls back to these is lost. */
const LOST = ["requires_payment_method", "canceled"];

function statusOf({ status, payment_status, payment_intent: intent }: Session): PaymentStatus {
  if (payment_status === "paid") return "paid";
  if (status === "open") return "open";
  const isLost = typeof intent === "object" && intent !== null && LOST.includes(intent.status);
  return status === "expired" || isLost ? "failed" : "processing";
}

function isFor(session: Session, { id, totals: { total } }: Order): boolean {
  return (
    session.metadata?.[ORDER_KEY] === id &&
    session.currency === total.currency.toLowerCase() &&
    session.amount_total === stripeAmountOf(total)
  );
}

/** An order's payment is a Checkout Session, whose id is its reference. */
export class StripeCheckout implements OnlinePayment {
  readonly #stripe: Stripe;
  readonly #settings: StripeSettings;
  readonly #logger: Logger;

  constructor(settings: StripeSettings, logger: Logger) {
    const { hostname, port, protocol } = new URL(settings.apiUrl);
    const isSecure = protocol === "https:";
    this.#stripe = new Stripe(settings.secretKey, {
      host: hostname,
      port: port || (isSecure ? 443 : 80),
      protocol: isSecure ? "https" : "http",
      timeout: TIMEOUT_MS,
      maxNetworkRetries: RETRIES,
      telemetry: false,
    });
    this.#settings = settings;
    this.#logger = logger;
  }

  async start(request: PaymentRequest): Promise<StartedPayment> {
    const { id, placedAt } = request.order;
    const expiresAt = new Date(Date.parse(placedAt) + this.#settings.expiresInMinutes * 60_000);
    const session = await this.#stripe.checkout.sessions.create(
      sessionParamsOf(request, expiresAt),
      { idempotencyKey: `devanture-order-${id}` },
    );
    if (!session.url) throw new Error(`Stripe gave no page for the session ${session.id}.`);
    return { reference: session.id, url: session.url, expiresAt };
  }

  async status(reference: string, order: Order): Promise<PaymentStatus> {
    const expand = ["payment_intent"];
    const session = await this.#stripe.checkout.sessions.retrieve(reference, { expand });
    const status = statusOf(session);
    if (status !== "paid" || isFor(session, order)) return status;

    const paid = { amount: session.amount_total, currency: session.currency };
    this.#logger.error(
      { order: order.number, session: reference, paid, due: order.totals.total },
      "A Stripe payment does not match its order, which still awaits payment. Check it in Stripe.",
    );
    return "processing";
  }

  async close(reference: string, order: Order): Promise<Exclude<PaymentStatus, "open">> {
    try {
      await this.#stripe.checkout.sessions.expire(reference);
      return "failed";
    } catch (error) {
      // Stripe expires only an open session, and the shopper may just have paid.
      if (!(error instanceof Stripe.errors.StripeInvalidRequestError)) throw error;
      const status = await this.status(reference, order);
      if (status === "open") throw error;
      return status;
    }
  }

  /** Null unless Stripe signed these very bytes in the last five minutes. */
  eventOf(body: Buffer, signature: string): Stripe.Event | null {
    try {
      return this.#stripe.webhooks.constructEvent(body, signature, this.#settings.webhookSecret);
    } catch {
      return null;
    }
  }
}
