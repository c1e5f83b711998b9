import { randomUUID } from "node:crypto";

/** An error of Stripe's API. */
export const refusal = (status: number, message: string, type = "invalid_request_error") =>
  Response.json({ error: { type, message } }, { status });

const KNOWN_PARAMETERS = new RegExp(
  "^(mode|client_reference_id|customer_email|locale|success_url|cancel_url|expires_at|" +
    "metadata\\[\\w+\\]|payment_intent_data\\[(description|metadata|shipping)\\].*|" +
    "line_items\\[0\\]\\[(quantity\\]|price_data\\]\\[(currency|unit_amount|product_data)\\].*))$",
);

/** The session that `POST /v1/checkout/sessions` makes, or its refusal. */
export function createSession(form: URLSearchParams, origin: string) {
  for (const [name, value] of form) {
    if (!KNOWN_PARAMETERS.test(name)) return refusal(400, `Received unknown parameter: ${name}`);
    if (!value) return refusal(400, `You passed an empty string for '${name}'.`);
  }
  const price = (name: string) => form.get(`line_items[0][price_data][${name}]`);
  const amount = Number(price("unit_amount")) * Number(form.get("line_items[0][quantity]"));
  if (!Number.isInteger(amount) || amount < 50) return refusal(400, "The amount is too small.");
  const created = Math.floor(Date.now() / 1000);
  const lifetime = Number(form.get("expires_at") ?? created + 86_400) - created;
  if (lifetime < 1800 || lifetime > 86_400) {
    return refusal(400, "expires_at must be from 30 minutes to 24 hours away.");
  }

  const id = `cs_test_${randomUUID().replaceAll("-", "")}`;
  const metadata = [...form].filter(([name]) => name.startsWith("metadata["));
  return {
    id,
    object: "checkout.session",
    livemode: false,
    mode: form.get("mode"),
    created,
    expires_at: created + lifetime,
    amount_total: amount,
    currency: price("currency"),
    client_reference_id: form.get("client_reference_id"),
    customer_email: form.get("customer_email"),
    locale: form.get("locale"),
    metadata: Object.fromEntries(metadata.map(([name, value]) => [name.slice(9, -1), value])),
    success_url: form.get("success_url")!,
    cancel_url: form.get("cancel_url")!,
    status: "open",
    payment_status: "unpaid",
    payment_intent: null as null | { id: string; object: string; status: string },
    url: `${origin}/pay/${id}` as string | null,
  };
}

export type Session = Exclude<ReturnType<typeof createSession>, Response>;

const complete = (payment_status: string, status: string) => ({
  status: "complete",
  payment_status,
  payment_intent: { id: "pi_1", object: "payment_intent", status },
});

const STEPS = {
  pay: ["completed", complete("paid", "succeeded")],
  startDebit: ["completed", complete("unpaid", "processing")],
  clearDebit: ["async_payment_succeeded", complete("paid", "succeeded")],
  bounceDebit: ["async_payment_failed", complete("unpaid", "requires_payment_method")],
  expire: ["expired", { status: "expired" }],
} as const;

/** As it is sent unless `expand` names its payment intent. */
export const collapsed = (session: Session) => ({
  ...session,
  payment_intent: session.payment_intent?.id ?? null,
});

/** Moves a session on, and gives the event that Stripe would send. */
export function advance(session: Session, step: keyof typeof STEPS) {
  const [name, changes] = STEPS[step];
  Object.assign(session, changes, { url: null });
  return {
    id: `evt_${randomUUID()}`,
    object: "event",
    type: `checkout.session.${name}`,
    data: { object: collapsed(session) },
  };
}
