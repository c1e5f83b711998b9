import type { Address, Line, PaymentRequest } from "devanture/commerce";
import type Stripe from "stripe";
import { stripeAmountOf } from "./amounts";

type Params = Stripe.Checkout.SessionCreateParams;

/** The metadata that tells our sessions from the account's others. */
export const ORDER_KEY = "devanture_order";

/** Stripe wants 30 minutes at least, from when it gets the request and by its own clock. */
const SHORTEST_MS = 40 * 60_000;

const LONGEST_DESCRIPTION = 500;

const LOCALES = (
  "ar bg cs da de el en en-GB es es-419 et fi fil fr fr-CA he hi-IN hr hu id it ja ko lt lv ms " +
  "mt nb nl pl pt pt-BR ro ru sk sl sv th tr vi zh zh-HK zh-TW"
).split(" ");

function localeOf(locale: string): string {
  const candidates = [locale, new Intl.Locale(locale).language];
  return candidates.find((candidate) => LOCALES.includes(candidate)) ?? "auto";
}

function describe(lines: Line[]): string {
  const characters = [...lines.map(({ quantity, name }) => `${quantity} × ${name}`).join(", ")];
  const ending = characters.length > LONGEST_DESCRIPTION ? "…" : "";
  return characters.slice(0, LONGEST_DESCRIPTION).join("") + ending;
}

function shippingOf(address: Address): NonNullable<Params["payment_intent_data"]>["shipping"] {
  return {
    name: `${address.firstName} ${address.lastName}`,
    address: {
      line1: address.line1,
      line2: address.line2 ?? undefined,
      city: address.city,
      state: address.region ?? undefined,
      postal_code: address.postcode ?? undefined,
      country: address.country,
    },
  };
}

/** They depend on the order alone, not on the time, as an idempotency key requires. */
export function sessionParamsOf(request: PaymentRequest, expiresAt: Date): Params {
  const { order, shop, intl, returnUrl, cancelUrl } = request;
  const { total } = order.totals;
  const name = intl.formatMessage({ id: "server.stripe.order" }, { number: order.number });
  const metadata = { [ORDER_KEY]: order.id, order_number: order.number };
  const end = Math.max(expiresAt.getTime(), Date.parse(order.placedAt) + SHORTEST_MS);
  // One line for the whole order: Stripe has no negative line for a coupon, and must not round.
  const price = {
    currency: total.currency.toLowerCase(),
    unit_amount: stripeAmountOf(total),
    product_data: { name, description: describe(order.lines) },
  };
  return {
    mode: "payment",
    line_items: [{ quantity: 1, price_data: price }],
    client_reference_id: order.id,
    customer_email: order.email,
    locale: localeOf(shop.locale),
    success_url: returnUrl,
    cancel_url: cancelUrl,
    expires_at: Math.floor(end / 1000),
    metadata,
    payment_intent_data: {
      description: name,
      metadata,
      shipping: order.shippingAddress ? shippingOf(order.shippingAddress) : undefined,
    },
  };
}
