import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { openDatabase } from "../../../extensions/local-store/database/open";
import { expect } from "../../support/e2e";
import { AMERICAN, addToCart, button, fillCheckout, open, total } from "../buying/buyer";
import { services, test } from "./services";
import { buyerOn, deliver } from "./stripe-buyer";
import { SECRET_KEY } from "./stripe-server";
import { advance } from "./stripe-sessions";

test.afterEach(() => {
  Object.assign(services.stripe, { isDown: false, intercept: undefined });
});

/** What the shop asks of Stripe from now on. */
function watchLookups() {
  const urls: string[] = [];
  services.stripe.intercept = (request) => void urls.push(request.url);
  return urls;
}

for (const [javaScriptEnabled, mug] of [
  [true, 1],
  [false, 2],
] as const) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled });

    test("a shopper backs out of Stripe's page, pays, and is back before the webhook", async ({
      page,
      request,
    }) => {
      const title = page.getByRole("heading", { level: 1 });
      await addToCart(page, { path: `/en/mug-${mug}.html` });
      const email = "shopper@example.com";
      await fillCheckout(page, { email, address: AMERICAN, payment: "Card or wallet" });
      await button(page, "checkout.place").click();
      await expect(title).toHaveText(/^\d+ usd$/);
      const session = services.stripe.sessions.at(-1)!;

      await page.getByRole("link", { name: "Back" }).click();
      await expect(title).toHaveText("Your payment isn’t finished");
      await open(page, `${session.success_url}?session_id=${session.id}&payment_status=paid`);
      await expect(title).toHaveText("Your payment isn’t finished");

      await page.getByRole("link", { name: "Resume payment" }).click();
      await page.getByRole("button", { name: "Pay" }).click();
      await expect(title).toHaveText("Thank you for your order");
      await expect(total(page)).toHaveText(`$${(session.amount_total / 100).toFixed(2)}`);
      expect(await (await deliver(request, advance(session, "pay"))).json()).toEqual({
        handled: true,
      });
    });
  });
}

test("webhooks that come first, twice and out of order pay a debit once", async ({
  request,
  shop,
}) => {
  const buyer = buyerOn(request);
  const { order, session } = await buyer.place("M3");
  const started = advance(session, "startDebit");
  await deliver(request, started);
  expect(await buyer.statusOf(order)).toBe("AWAITING_PAYMENT");
  expect((await buyer.backOut(order)).errors).toEqual([{ code: "ALREADY_PAID" }]);

  const cleared = advance(session, "clearDebit");
  const answers = await Promise.all([cleared, cleared, started].map((e) => deliver(request, e)));
  expect(answers.map((answer) => answer.status())).toEqual([200, 200, 200]);
  services.stripe.isDown = true;
  expect([await buyer.statusOf(order), await buyer.isInStock("M3")]).toEqual(["PAID", false]);

  const folder = path.join(shop.dataDir, "mail");
  const mails = () =>
    globSync("*.eml", { cwd: folder, absolute: true }).filter((file) =>
      readFileSync(file, "utf8")
        .match(/^Subject:.*/m)![0]
        .includes(order.number),
    );
  await expect.poll(mails, { timeout: 40_000 }).toHaveLength(1);
});

for (const [step, sku] of [
  ["expire", "M4"],
  ["bounceDebit", "M5"],
] as const) {
  test(`the event of the step "${step}" gives the stock back, once`, async ({ request }) => {
    const buyer = buyerOn(request);
    const { order, session } = await buyer.place(sku);
    expect(await buyer.isInStock(sku)).toBe(false);
    const event = advance(session, step);
    await Promise.all([deliver(request, event), deliver(request, event)]);
    expect([await buyer.isInStock(sku), await buyer.statusOf(order)]).toEqual([true, "CANCELLED"]);

    expect(await buyer.itemCount()).toBe(1);
    expect((await buyer.add(sku)).errors).toEqual([{ code: "NOT_ENOUGH_STOCK" }]);
  });
}

test("backing out ends the session, and a payment that still comes is reported", async ({
  request,
  shop,
}) => {
  const buyer = buyerOn(request);
  const { order, session } = await buyer.place("M6");
  expect((await buyer.backOut(order)).order.status).toBe("CANCELLED");
  expect([session.status, await buyer.itemCount()]).toEqual(["expired", 1]);

  expect((await deliver(request, advance(session, "pay"))).status()).toBe(200);
  expect([await buyer.statusOf(order), await buyer.isInStock("M6")]).toEqual(["CANCELLED", true]);
  await expect.poll(shop.log).toContain("A cancelled order has been paid");
});

test("when Stripe is down, the shopper keeps their cart and the shop its stock", async ({
  request,
  shop,
}) => {
  const buyer = buyerOn(request);
  services.stripe.isDown = true;
  expect((await buyer.place("M7")).errors).toEqual([{ code: "PAYMENT_FAILED" }]);
  expect([await buyer.itemCount(), await buyer.isInStock("M7")]).toEqual([1, true]);
  await expect.poll(shop.log).toContain("A payment could not be started");
  expect(shop.log()).not.toContain(SECRET_KEY);
});

test("an event that cannot be checked is asked for again, and then applied", async ({
  request,
}) => {
  const buyer = buyerOn(request);
  const { order, session } = await buyer.place("M8");
  const event = advance(session, "pay");
  services.stripe.isDown = true;
  expect((await deliver(request, event)).status()).toBe(503);
  services.stripe.isDown = false;
  await deliver(request, event);
  services.stripe.isDown = true;
  expect(await buyer.statusOf(order)).toBe("PAID");
});

test("unsigned, old and other shops' events change nothing", async ({ request }) => {
  const buyer = buyerOn(request);
  const { order, session } = await buyer.place("M9");
  const lookups = watchLookups();
  const paid = (changes = {}) => advance({ ...session, ...changes }, "pay");

  expect((await request.post("/stripe/webhook", { data: paid() })).status()).toBe(400);
  expect((await deliver(request, paid(), { secret: "whsec_other" })).status()).toBe(400);
  expect((await deliver(request, paid(), { age: 600 })).status()).toBe(400);
  for (const event of [
    paid({ metadata: {} }),
    paid({ metadata: { devanture_order: "another-shop-s" } }),
    paid({ id: "cs_test_other" }),
    { ...paid(), type: "customer.created" },
  ]) {
    expect(await (await deliver(request, event)).json()).toEqual({ handled: false });
  }
  expect(lookups).toEqual([]);
  expect(await buyer.statusOf(order)).toBe("AWAITING_PAYMENT");
});

test("a payment of another amount does not pay the order", async ({ request, shop }) => {
  const buyer = buyerOn(request);
  const { order, session } = await buyer.place("M10");
  session.amount_total -= 1;
  await deliver(request, advance(session, "pay"));
  expect(await buyer.statusOf(order)).toBe("AWAITING_PAYMENT");
  await expect.poll(shop.log).toContain("does not match its order");
});

test("with no webhook, the shop ends a late session itself", async ({ request, shop }) => {
  const buyer = buyerOn(request);
  const { order, session } = await buyer.place("M11");
  const db = await openDatabase({ dataDir: shop.dataDir });
  const late = db.updateTable("orders").set({ paymentDueAt: new Date().toISOString() });
  await late
    .where("id", "=", order.id)
    .execute()
    .finally(() => db.destroy());

  await expect.poll(() => buyer.isInStock("M11"), { timeout: 40_000 }).toBe(true);
  expect(session.status).toBe("expired");
});
