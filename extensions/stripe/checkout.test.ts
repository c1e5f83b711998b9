import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { SECRET_KEY, startStripe } from "../../tests/e2e/services/stripe-server";
import { advance, refusal } from "../../tests/e2e/services/stripe-sessions";
import { StripeCheckout } from "./checkout";

const stripe = await startStripe();
afterAll(stripe.close);
beforeEach(() => {
  Object.assign(stripe, { sessions: [], intercept: undefined, isDown: false });
});

function prepare({ expiresInMinutes = 30, locale = "en-US" } = {}) {
  const logger = { error: vi.fn() };
  const settings = { secretKey: SECRET_KEY, apiUrl: stripe.url, expiresInMinutes };
  const checkout = new StripeCheckout(settings, logger);
  const order = {
    id: crypto.randomUUID(),
    number: "1001",
    placedAt: new Date().toISOString(),
    email: "shopper@example.com",
    lines: [{ name: "Mug & <cup>", quantity: 2 }],
    totals: { total: { amount: 500, currency: "ISK" } },
    shippingAddress: null,
  };
  const request = {
    order,
    shop: { locale },
    intl: { formatMessage: () => "Order 1001" },
    returnUrl: "http://localhost/return",
    cancelUrl: "http://localhost/cancel",
  };
  return { checkout, order, logger, start: () => checkout.start(request) };
}

test("an order gets one session, though an answer is lost or it is asked for again", async () => {
  const { start } = prepare();
  let answers = 0;
  stripe.intercept = () => ++answers === 1 && refusal(502, "Lost on the way.", "api_error");
  const started = await start();
  expect(await start()).toEqual(started);
  expect(answers).toBe(3);
  expect(stripe.sessions).toMatchObject([
    { id: started.reference, amount_total: 50_000, currency: "isk" },
  ]);
});

test.each([1, 30, 1380])("%d minutes to pay make an expiry that Stripe takes", async (minutes) => {
  const { start, order } = prepare({ expiresInMinutes: minutes });
  const { expiresAt } = await start();
  expect(expiresAt - Date.parse(order.placedAt)).toBe(minutes * 60_000);
  expect(stripe.sessions[0].expires_at).toBeGreaterThanOrEqual(Math.floor(expiresAt / 1000));
});

test("Stripe's page is in the shop's language, if Stripe has it", async () => {
  for (const locale of ["fr-CA", "fr-BE", "is-IS"]) await prepare({ locale }).start();
  expect(stripe.sessions.map(({ locale }) => locale)).toEqual(["fr-CA", "fr", "auto"]);
});

test.each([
  [undefined, "open", "failed"],
  ["pay", "paid", "paid"],
  ["startDebit", "processing", "processing"],
  ["bounceDebit", "failed", "failed"],
  ["expire", "failed", "failed"],
])("after the step %s a payment is %s, and closes as %s", async (step, status, closed) => {
  const { checkout, order, start } = prepare();
  const { reference } = await start();
  if (step) advance(stripe.sessions[0], step);
  expect(await checkout.status(reference, order)).toBe(status);
  expect(await checkout.close(reference, order)).toBe(closed);
  expect(stripe.sessions[0].status).not.toBe("open");
});

test.each([{ amount_total: 500 }, { currency: "usd" }, { metadata: { devanture_order: "other" } }])(
  "a payment with %o does not pay the order",
  async (difference) => {
    const { checkout, order, start, logger } = prepare();
    const { reference } = await start();
    advance(Object.assign(stripe.sessions[0], difference), "pay");
    expect(await checkout.status(reference, order)).toBe("processing");
    expect(logger.error.mock.calls[0][0]).toMatchObject({ order: "1001", session: reference });
  },
);

test("a session that could not be expired is never said to be closed", async () => {
  const { checkout, order, start } = prepare();
  const { reference } = await start();
  stripe.isDown = true;
  await expect(checkout.close(reference, order)).rejects.toThrow("Something went wrong.");
});
