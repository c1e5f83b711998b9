import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { listRevisions, readDocument } from "../../extensions/local-store/back-office";
import { faults, PASSWORD, quantities, Shopper } from "../contract/shopper";
import { startPostgres } from "../support/postgres";
import { lacksPostgres } from "../support/requirements";
import { facts, stored, upgrade } from "./released-shop";

const ADDRESS = {
  firstName: "Ada",
  lastName: "Byron",
  line1: "1 Main Street",
  city: "Austin",
  postcode: "78701",
  country: "US",
};
const hasPostgres = !lacksPostgres();
const CASES = [
  ["data folder", "SQLite"],
  ["backup", "SQLite"],
  ["backup", "PostgreSQL"],
  ["database", "PostgreSQL"],
].filter(([, engine]) => engine === "SQLite" || hasPostgres);

let postgres;
beforeAll(async () => {
  if (hasPostgres) postgres = await startPostgres();
});
afterAll(() => postgres?.stop());

describe.each(CASES)("the %s of 0.1.0, on %s", (from, engine) => {
  let shop;
  // Late enough for an unpaid order to look overdue, and within the 30 days of a session.
  beforeAll(async () => {
    shop = await upgrade(from, 28, engine === "SQLite" ? "" : await postgres.createDatabase());
  });
  afterAll(() => shop?.stop());

  function shopper(cookie = "", shopId = "en") {
    const address = { ...ADDRESS, region: "TX" };
    const url = `${shop.url}/${shopId}`;
    return Object.assign(new Shopper({ url, address, paymentMethod: "bank-transfer" }), { cookie });
  }
  const customer = () => shopper(facts.cookies.customer);
  const guest = () => shopper(facts.cookies.guest, "fr");
  const get = (path, cookie = "") =>
    fetch(shop.url + path, { redirect: "manual", headers: { cookie } });
  const textAt = async (path, cookie?) => (await get(path, cookie)).text();
  const product = (sku, fields, shopId = "en") =>
    shopper("", shopId).ask(`{ product(sku: "${sku}") { ${fields} } }`);

  async function logInToAdmin(role) {
    const form = { email: `${role}@shop.example`, password: `the ${role}'s password` };
    const init = { method: "POST", body: new URLSearchParams(form), redirect: "manual" };
    const response = await fetch(`${shop.url}/admin/login`, init);
    expect(response.status).toBe(302);
    return response.headers.getSetCookie().at(-1).split(";")[0];
  }

  test("has its products, with their prices, variants, members and translation", async () => {
    const price = "price { final { amount } regular { amount } }";
    const priced = (final, regular = final) => ({
      price: { final: { amount: final }, regular: { amount: regular } },
    });
    const fields = `name ${price} related { sku } breadcrumbs { name } attributes { code values }`;
    expect(await product("MUG", fields)).toEqual({
      name: "Blue mug",
      ...priced(1250),
      related: [{ sku: "BOWL" }],
      breadcrumbs: [{ name: "Kitchen" }, { name: "Cups" }],
      attributes: [{ code: "color", values: ["Blue"] }],
    });
    expect(await product("BOWL", price)).toEqual(priced(1500, 1800));
    expect(await product("JUG", `inStock ${price}`)).toEqual({ inStock: false, ...priced(3000) });
    expect(await product("CLASS", "type inStock")).toEqual({ type: "VIRTUAL", inStock: true });
    expect(
      (await product("TEE", `variants { sku selection { value } ${price} }`)).variants,
    ).toEqual([
      { sku: "TEE-S", selection: [{ value: "S" }], ...priced(2000) },
      { sku: "TEE-M", selection: [{ value: "M" }], ...priced(2200) },
    ]);
    expect((await product("SET", "members { sku defaultQuantity }")).members).toEqual([
      { sku: "MUG", defaultQuantity: 2 },
      { sku: "BOWL", defaultQuantity: 1 },
    ]);
    expect(await textAt("/fr/tasse-bleue.html")).toContain("Tasse bleue émaillée");
    expect(await textAt("/en/blue-mug.html")).toContain("Holds 30 cl.");
    const found = await shopper("", "fr").ask(`{ products(search: "emaillee") { items { sku } } }`);
    expect(found.items).toEqual([{ sku: "MUG" }]);
  });

  test("redirects the former keys of a product and of a page", async () => {
    for (const [former, present] of [
      ["/en/mug.html", "/en/blue-mug.html"],
      ["/en/delivery", "/en/shipping"],
    ]) {
      const { status, headers } = await get(former);
      expect([status, headers.get("location")]).toEqual([301, present]);
    }
  });

  test("serves its photo and its upload", async () => {
    const { image } = await product("MUG", "image { src }");
    for (const url of [image.src, `/media/${facts.upload}`]) {
      const served = Buffer.from(await (await get(url)).arrayBuffer());
      expect(served).toEqual(readFileSync(stored(`data${url}`)));
    }
  });

  test("shows its pages and block, and keeps the draft and the revisions", async () => {
    expect(await textAt("/en/shipping")).toMatch(/We ship daily.*Open on Sundays/s);
    const about = await textAt("/en/about");
    expect(about).toContain("Four potters.");
    expect(about).toContain(`/media/${facts.upload}`);
    expect(about).not.toContain("Five potters");

    const document = await readDocument(shop.db, facts.contents.about);
    expect(document.fields.content).toBe("<p>Five potters, soon.</p>");
    expect(document.draft.savedBy).toBe("editor@shop.example");
    const revisions = await listRevisions(shop.db, document);
    expect(revisions.map(({ number, origin, title }) => `${number} ${origin} ${title}`)).toEqual([
      "6 draft Our new workshop",
      "5 published Our workshop",
      "4 draft Our workshop",
      "3 published Our story",
      "2 draft Our story",
      "1 imported About us",
    ]);
  });

  test("lets its team in, each with their role", async () => {
    const [owner, editor] = [await logInToAdmin("owner"), await logInToAdmin("editor")];
    expect((await get("/admin/team", editor)).status).toBe(403);
    expect(await textAt(`/admin/pages/${facts.contents.about}`, editor)).toContain("Five potters");
    expect(await textAt("/admin/media?q=vitrine+%C3%A9t%C3%A9", editor)).toContain(facts.upload);
    const deletion = await fetch(`${shop.url}/admin/media?index`, {
      method: "POST",
      headers: { cookie: editor },
      body: new URLSearchParams({ path: facts.upload }),
    });
    expect(await deletion.text()).toContain("This file is used by the page");
    expect(await textAt("/admin/team", owner)).toContain("editor@shop.example");
    expect(await textAt("/admin/customers", owner)).toContain("ada@example.com");
    expect(await textAt("/admin/coupons", owner)).toContain("TWICE");
    const toRefund = await textAt("/admin/orders?status=CANCELLED_BUT_PAID", owner);
    expect(new Set(toRefund.match(/\b10000\d\b/g))).toEqual(new Set(["100005"]));
    expect(await textAt(`/admin/orders/${facts.orders.guest}`, owner)).toContain("rue des Écoles");
  });

  test("keeps its shoppers logged in, with their address, wishlist and carts", async () => {
    expect(await customer().customer()).toMatchObject({
      email: "ada@example.com",
      addresses: [{ isDefault: true, address: ADDRESS }],
    });
    const { wishlist } = await customer().ask("{ customer { wishlist { sku } } }");
    expect(wishlist).toEqual([{ sku: "BOWL" }, { sku: "TEE" }]);
    expect(quantities(await customer().cart())).toEqual({ "TEE-S": 1, MUG: 3 });
    expect(quantities(await guest().cart())).toEqual({ BOWL: 2 });

    const elsewhere = shopper();
    expect(faults(await elsewhere.logIn("ada@example.com", PASSWORD))).toEqual([]);
    expect((await elsewhere.cart()).itemCount).toBe(4);
  });

  test("has each order as it was, and the stock that they left", async () => {
    const seen = {};
    for (const [name, id] of Object.entries(facts.orders)) {
      const order = await (name === "guest" ? guest() : customer()).order(id);
      const { amount, currency } = order.totals.total;
      const lines = order.lines.map(({ quantity, sku }) => `${quantity} ${sku}`);
      seen[name] = `${order.number} ${order.status} ${lines} ${amount} ${currency}`;
    }
    expect(seen).toEqual({
      unpaid: "100001 AWAITING_PAYMENT 2 TEE-M 5292 USD",
      paid: "100002 PAID 4 MUG 5400 USD",
      shipped: "100003 SHIPPED 1 BOWL 2160 USD",
      cancelled: "100004 CANCELLED 1 MUG 1890 USD",
      paidThenCancelled: "100005 CANCELLED 2 BOWL 3780 USD",
      guest: "100006 AWAITING_PAYMENT 1 MUG 1610 EUR",
    });
    expect(await customer().order(facts.orders.paid)).toMatchObject({
      couponCode: "TWICE",
      shippingAddress: ADDRESS,
      totals: { discount: { amount: 500 }, tax: { amount: 400 } },
    });
    const stock = await shop.db.selectFrom("products").select(["sku", "quantity"]).execute();
    expect(quantities({ lines: stock })).toMatchObject({ MUG: 45, BOWL: 19, "TEE-M": 3 });
  });

  test("sells a stored cart, with the next number and the coupon's last use", async () => {
    const ada = customer();
    expect(faults(await ada.changeCart("applyCoupon", { code: "TWICE" }))).toEqual([]);
    const { order } = await ada.place(await ada.form());
    expect(order).toMatchObject({ number: "100007", totals: { discount: { amount: 575 } } });

    const late = await guest().changeCart("applyCoupon", { code: "TWICE" });
    expect(late.errors).toMatchObject([{ code: "COUPON_USED_UP" }]);
    expect(shop.log()).not.toMatch(/"level":[56]0/);
  });
});

test("cancels no stored order a year later, when the sweep takes the guest's cart", async () => {
  const { db, stop } = await upgrade("data folder", 365);
  onTestFinished(stop);
  const guestCarts = db.selectFrom("carts").select("id").where("customerId", "is", null);
  await vi.waitUntil(async () => (await guestCarts.execute()).length === 0, { timeout: 30_000 });

  const unpaid = db.selectFrom("orders").select("id").where("status", "=", "AWAITING_PAYMENT");
  expect(await unpaid.orderBy("number").execute()).toEqual([
    { id: facts.orders.unpaid },
    { id: facts.orders.guest },
  ]);
});
