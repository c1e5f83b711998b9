import { once } from "node:events";
import { simpleParser, type ParsedMail } from "mailparser";
import { SMTPServer } from "smtp-server";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import * as transitions from "../../extensions/local-store/sales/orders/transitions";
import { startLocalShop, type LocalShop } from "../contract/local-shop";
import { faults, PASSWORD, Shopper } from "../contract/shopper";

let shop: LocalShop;
const inbox: (ParsedMail & { recipients: string[] })[] = [];
/** By recipient, how many more times the mail server turns them away. */
const outages = new Map<string, number>();

const smtp = new SMTPServer({
  authOptional: true,
  disabledCommands: ["STARTTLS"],
  disableReverseLookup: true,
  onRcptTo({ address }, _session, done) {
    if (address.startsWith("nobody@")) {
      return done(Object.assign(new Error("5.1.1 No such user"), { responseCode: 550 }));
    }
    const left = outages.get(address) ?? 0;
    outages.set(address, Math.max(left - 1, 0));
    done(left > 0 ? Object.assign(new Error("Try later"), { responseCode: 451 }) : undefined);
  },
  async onData(stream, { envelope }, done) {
    const recipients = envelope.rcptTo.map(({ address }) => address);
    inbox.push({ ...(await simpleParser(stream)), recipients });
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

const health = async () => (await fetch(`${shop.server.url}/__front-commerce/health`)).json();

async function mailsTo(email: string) {
  const queued = shop.db.selectFrom("outbox").select("id").where("recipient", "=", email);
  await vi.waitUntil(async () => (await queued.execute()).length === 0, WAIT);
  return inbox.filter(({ to }) => to.text === email);
}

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
  expect([mail.recipients, mail.headers.has("bcc")]).toEqual([[shopper.email], false]);
});

test("takes no address that could name a second recipient", async () => {
  const shopper = guest();
  await shopper.add({ sku: "MUG" });
  const form = await shopper.form();
  for (const glue of [",", ";", "\r\nBcc: ", "> <"]) {
    const email = `a@example.com${glue}b@example.com`;
    expect(faults(await shopper.place({ ...form, email }))).toEqual(["INVALID_EMAIL email"]);
  }
});

test("gives up at once on a mailbox that does not exist, and keeps the order", async () => {
  const shopper = Object.assign(guest(), { email: "nobody@example.com" });
  const order = await shopper.buy({ sku: "MUG" });
  expect(await mailsTo(shopper.email)).toEqual([]);
  expect(shop.server.log()).toMatch(new RegExp(`${order.id}.*is given up`));
  expect(await shopper.order(order.id)).toEqual(order);

  // A shopper's typing mistake is for the merchant to know, and must wake nobody up.
  await expect.poll(health, WAIT).toMatchObject({ healthy: true, degraded: ["mailGivenUp"] });
  expect(shop.server.log()).toContain(`Reach the customer of order ${order.number} another way.`);
});

test("warns of mail that waits, and is unhealthy once it has long waited for several people", async () => {
  const row = { kind: "orderPlaced", shopId: "en", orderId: null, attempts: 5, dueAt: "2999" };
  const hold = (id) =>
    shop.db
      .insertInto("outbox")
      .values({ ...row, id, recipient: `${id}@example.com`, createdAt: "2020" })
      .execute();
  await hold("a");
  await expect
    .poll(health, WAIT)
    .toMatchObject({ healthy: true, degraded: expect.arrayContaining(["mailWaiting"]) });
  await Promise.all([hold("b"), hold("c")]);
  await expect.poll(health, WAIT).toMatchObject({ healthy: false, checks: { mailWaiting: false } });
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

  expect((await fetch(`${shop.facts.url}/reset-password?token=${token}`)).status).toBe(200);
  const rows = await shop.db.selectFrom("customerTokens").selectAll().execute();
  expect(JSON.stringify(rows) + shop.server.log()).not.toContain(token);
  const { expiresAt } = rows.find(({ purpose }) => purpose === "reset");
  expect(Date.parse(expiresAt) - Date.now()).toBeLessThanOrEqual(3_600_000);
  await shop.db.updateTable("customerTokens").set({ expiresAt: "2020-01-01" }).execute();
  const late = await guest().mutate("resetPassword", { token, password: PASSWORD });
  expect(faults(late)).toEqual(["RESET_LINK_INVALID"]);
});
