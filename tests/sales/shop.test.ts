import { once } from "node:events";
import { simpleParser, type ParsedMail } from "mailparser";
import { SMTPServer } from "smtp-server";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { readState } from "../../extensions/local-store/catalog/stored/revision";
import * as transitions from "../../extensions/local-store/sales/orders/transitions";
import { startLocalShop, type LocalShop } from "../contract/local-shop";
import { faults, PASSWORD, Shopper } from "../contract/shopper";

let shop: LocalShop;
const inbox: ParsedMail[] = [];
/** By recipient, how many more times the mail server turns them away. */
const outages = new Map<string, number>();

const smtp = new SMTPServer({
  authOptional: true,
  disabledCommands: ["STARTTLS"],
  disableReverseLookup: true,
  onRcptTo({ address }, _session, done) {
    const left = outages.get(address) ?? 0;
    outages.set(address, Math.max(left - 1, 0));
    done(left > 0 ? Object.assign(new Error("Try later"), { responseCode: 451 }) : undefined);
  },
  async onData(stream, _session, done) {
    inbox.push(await simpleParser(stream));
    done();
  },
});

beforeAll(async () => {
  await once(smtp.listen(0, "127.0.0.1"), "listening");
  shop = await startLocalShop({
    SMTP_URL: `smtp://127.0.0.1:${smtp.server.address().port}`,
    FRONT_COMMERCE_URL: "https://shop.example",
    FRONT_COMMERCE_MAIL_FROM: "orders@shop.example",
  });
});
afterAll(async () => {
  await shop?.stop();
  smtp.close();
});

const guest = () => new Shopper(shop.facts);
const WAIT = { timeout: 40_000, interval: 100 };

async function mailsTo(email: string) {
  const queued = shop.db.selectFrom("outbox").select("id").where("recipient", "=", email);
  await vi.waitUntil(async () => (await queued.execute()).length === 0, WAIT);
  return inbox.filter(({ to }) => to.text === email);
}

describe("changes under a cart", () => {
  test("tells of a new price, and takes the order only at that price", async () => {
    await shop.write({ sku: "PAN", name: "Pan", price: 3000 });
    const shopper = guest();
    await shopper.add({ sku: "PAN" });
    const form = await shopper.form();
    await shop.write({ sku: "PAN", price: 3500 });

    expect((await shopper.cart()).lines[0].notices).toMatchObject([
      { message: "The price of Pan has changed from $30.00 to $35.00.", blocking: false },
    ]);
    expect((await shopper.place(form)).errors).toMatchObject([
      { code: "TOTAL_CHANGED", message: expect.stringContaining("$43.20") },
    ]);
    const { order } = await shopper.place(await shopper.form());
    await shop.write({ sku: "PAN", name: "Other", price: 1 });
    expect((await shopper.order(order.id)).lines).toMatchObject([
      { name: "Pan", unitPrice: { amount: 3500 } },
    ]);
  });

  test("tells of fewer left and of a product that is gone, until they are mended", async () => {
    const product = { price: 1000, quantity: 5 };
    await shop.write(
      { sku: "CUP", name: "Cup", ...product },
      { sku: "POT", name: "Pot", ...product },
    );
    const shopper = guest();
    await shopper.add({ sku: "CUP", quantity: 5 }, { sku: "POT" });
    await shop.write({ sku: "CUP", quantity: 2 }, { sku: "POT", enabled: false });

    const [cup, pot] = (await shopper.cart()).lines;
    expect(cup.notices[0].message).toBe("We have only 2 of Cup.");
    expect(pot).toMatchObject({ path: null, notices: [{ message: "Pot is not available." }] });
    const refused = await shopper.place(await shopper.form());
    expect(faults(refused)).toEqual(["NOT_ENOUGH_STOCK", "PRODUCT_UNAVAILABLE"]);

    await shopper.changeCart("setCartLineQuantity", { lineId: cup.id, quantity: 2 });
    const { cart } = await shopper.changeCart("removeCartLine", { lineId: pot.id });
    expect(cart.canCheckOut).toBe(true);
  });

  test("holds a coupon to its dates, and checks them again at the order", async () => {
    const today = new Date().toISOString().slice(0, 10);
    await shop.addCoupon({ code: "SOON", percentOff: 5, startsOn: "2999-01-01" });
    await shop.addCoupon({ code: "NOW", percentOff: 5, startsOn: today, endsOn: "2999-01-01" });
    const shopper = guest();
    await shopper.add({ sku: "MUG" });
    const apply = async (code: string) => faults(await shopper.changeCart("applyCoupon", { code }));
    expect(await apply("SOON")).toEqual(["COUPON_INVALID code"]);
    expect(await apply(" now ")).toEqual([]);

    const form = await shopper.form();
    const ended = { startsOn: null, endsOn: "2020-01-01" };
    await shop.db.updateTable("coupons").set(ended).where("code", "=", "NOW").execute();
    expect(faults(await shopper.place(form))).toEqual(["COUPON_EXPIRED"]);
    expect((await shopper.cart()).coupon.problem).toBe("This coupon has expired.");
  });

  test("takes a cart that a coupon pays for in full as paid", async () => {
    await shop.addCoupon({ code: "GIFT", amountOff: 10_000 });
    const shopper = guest();
    await shopper.add({ sku: "CLASS" });
    await shopper.changeCart("applyCoupon", { code: "GIFT" });
    expect((await shopper.place(await shopper.form())).order).toMatchObject({
      status: "PAID",
      payment: { code: "free" },
      totals: { discount: { amount: 4000 }, total: { amount: 0 } },
    });
  });
});

describe("the shop around an order", () => {
  test("reloads the catalogue only when a product sells out or comes back", async () => {
    await shop.facts.setStock("TEE-S", 2);
    const item = { sku: "TEE", childSku: "TEE-S" };
    const inStock = async () =>
      (await guest().ask('{ product(sku: "TEE") { variants { inStock } } }')).variants[0].inStock;
    const { revision } = await readState(shop.db);
    await guest().buy(item);
    expect([(await readState(shop.db)).revision, await inStock()]).toEqual([revision, true]);
    const last = await guest().buy(item);
    expect(await inStock()).toBe(false);
    await transitions.cancelOrder(shop.db, last.id);
    expect(await inStock()).toBe(true);
  });

  test("says to try again while an import holds the database, and loses nothing", async () => {
    const shopper = guest();
    await shopper.add({ sku: "MUG" });
    const form = await shopper.form();
    const importing = await shop.db.startTransaction().execute();
    const during = await Promise.all([
      shopper.place(form),
      shopper.add({ sku: "BOWL" }),
      guest().mutate("requestPasswordReset", { email: shopper.email }),
    ]).finally(() => importing.rollback().execute());
    expect(during.map(faults)).toEqual([["TRY_AGAIN"], ["TRY_AGAIN"], ["TRY_AGAIN"]]);
    expect(during[1].cart.itemCount).toBe(1);
    expect(faults(await shopper.place(form))).toEqual([]);
  });

  test("takes no price as an argument, and never lets a cart be cached", async () => {
    const shopper = guest();
    const tampered = await shopper.send(
      'mutation { addToCart(items: [{ sku: "MUG", price: 1 }]) { errors { code } } }',
    );
    expect((await tampered.json()).errors[0].message).toMatch(/"price" is not defined/);
    const read = await shopper.send("{ cart { itemCount } }");
    expect(read.headers.get("cache-control")).toContain("no-store");
  });
});

describe("rate limits", () => {
  /** How many attempts pass before the first refusal for being too many. */
  async function allowed(attempt: (count: number) => Promise<object>) {
    let count = 0;
    while (count < 40 && !faults(await attempt(count)).includes("RATE_LIMITED")) count++;
    return count;
  }

  test("limits logins to one account, from however many addresses", async () => {
    const { email } = guest();
    expect(await allowed(() => guest().logIn(email, "a guess"))).toBe(10);
    expect((await guest().logIn(email.toUpperCase())).errors[0].message).toMatch(
      /^Too many attempts. Try again in \d minutes?\.$/,
    );
  });

  test("limits registrations, resets and coupons", async () => {
    const [one, { email }] = [guest(), guest()];
    const input = { email, password: PASSWORD, firstName: "A", lastName: "B" };
    const link = { token: "guess", password: PASSWORD };
    expect(await allowed(() => guest().mutate("register", { input }))).toBe(5);
    expect(await allowed(() => guest().mutate("requestPasswordReset", { email: one.email }))).toBe(
      3,
    );
    expect(await allowed(() => one.mutate("requestPasswordReset", { email: guest().email }))).toBe(
      10,
    );
    expect(await allowed(() => one.mutate("resetPassword", link))).toBe(10);
    await one.add({ sku: "MUG" });
    expect(await allowed((count) => one.mutate("applyCoupon", { code: `G${count}` }))).toBe(10);
  });
});

describe("mail", () => {
  test("keeps the order when its mail fails, and sends the mail once, later", async () => {
    const shopper = guest();
    outages.set(shopper.email, 1);
    const shippingAddress = {
      ...shop.facts.address,
      firstName: "<b>Ada</b>\r\nBcc: x@example.com",
    };
    const order = await shopper.buy({ sku: "MUG", quantity: 2 }, { shippingAddress });

    const [mail, ...others] = await mailsTo(shopper.email);
    expect([outages.get(shopper.email), others]).toEqual([0, []]);
    expect(shop.server.log()).toContain("will be tried again");
    expect(mail.subject).toBe(`Your order ${order.number}`);
    expect(mail.from.value).toEqual([{ name: "Devanture", address: "orders@shop.example" }]);
    expect(mail.text).toContain("Hello <b>Ada</b> Bcc: x@example.com,");
    expect(mail.text).toMatch(/2 × Blue mug +\$24\.98[^]*Total +\$32\.38[^]*IBAN/);
    expect(mail.html).not.toContain("<b>");
  });

  test("follows an order in its shop's language, once for each step", async () => {
    const shopper = Object.assign(guest(), { url: shop.facts.frenchUrl });
    const { id, number } = await shopper.buy({ sku: "MUG" });
    const { markPaid, markShipped } = transitions;
    for (const step of [markPaid, markPaid, markShipped, markShipped]) await step(shop.db, id);
    expect((await mailsTo(shopper.email)).map(({ subject }) => subject).sort()).toEqual([
      `La commande ${number} est en route`,
      `Paiement reçu pour la commande ${number}`,
      `Votre commande ${number}`,
    ]);
  });

  test("mails a reset link only to an account, stores its hash, and lets it expire", async () => {
    const [{ email }, stranger] = [await guest().register(), guest()];
    await guest().mutate("requestPasswordReset", { email: stranger.email });
    await guest().mutate("requestPasswordReset", { email });
    expect(await mailsTo(stranger.email)).toEqual([]);
    const [{ text }] = await mailsTo(email);
    const [, token] = text.match(/https:\/\/shop\.example\/en\/reset-password\?token=(\w+)/);

    const rows = await shop.db.selectFrom("customerTokens").selectAll().execute();
    expect(JSON.stringify(rows) + shop.server.log()).not.toContain(token);
    const { expiresAt } = rows.find(({ purpose }) => purpose === "reset");
    expect(Date.parse(expiresAt) - Date.now()).toBeLessThanOrEqual(3_600_000);
    await shop.db.updateTable("customerTokens").set({ expiresAt: "2020-01-01" }).execute();
    const late = await guest().mutate("resetPassword", { token, password: PASSWORD });
    expect(faults(late)).toEqual(["RESET_LINK_INVALID"]);
  });
});
