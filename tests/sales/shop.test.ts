import { writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readState } from "../../extensions/local-store/catalog/stored/revision";
import * as transitions from "../../extensions/local-store/sales/orders/transitions";
import { startLocalShop, type LocalShop } from "../contract/local-shop";
import { faults, PASSWORD, Shopper } from "../contract/shopper";

let shop: LocalShop;

beforeAll(async () => {
  shop = await startLocalShop();
});
afterAll(() => shop?.stop());

const guest = () => new Shopper(shop.facts);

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

  test("sells more than 2^31 cents' worth, to the cent", async () => {
    await shop.write({ sku: "CAR", name: "Car", price: 9_999_999 });
    const { totals } = await guest().buy({ sku: "CAR", quantity: 999 });
    expect([totals.tax.amount, totals.total.amount]).toEqual([799_199_920, 10_789_198_921]);
  });

  test("keeps only the orders of a deleted account", async () => {
    const shopper = await guest().register();
    const order = await shopper.buy({ sku: "MUG" }, { saveAddress: true });
    await shopper.add({ sku: "BOWL" });
    await shopper.mutate("addToWishlist", { sku: "MUG" });
    const own = shop.db.selectFrom("customers").select("id").where("email", "=", shopper.email);
    const { id } = await own.executeTakeFirstOrThrow();
    const tables = ["customerTokens", "customerAddresses", "wishlistItems", "carts", "orders"];
    const rowsIn = (table) => shop.db.selectFrom(table).selectAll().where("customerId", "=", id);
    const counts = () =>
      Promise.all(tables.map(async (one) => (await rowsIn(one).execute()).length));
    expect(await counts()).toEqual([1, 1, 1, 1, 1]);

    await shopper.mutate("deleteAccount", { password: PASSWORD });
    expect([await counts(), await own.execute()]).toEqual([[0, 0, 0, 0, 0], []]);
    expect((await transitions.markPaid(shop.db, order.id)).changed).toBe(true);
    await shop.waitForMail(shopper.email, /Payment received/);
    expect(shop.server.log()).toMatch(/\.eml.*SMTP_URL is not set/);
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

  test("limits logins to an account from anywhere, yet lets its owner change the password", async () => {
    const owner = await guest().register();
    const { email } = owner;
    expect(await allowed(() => guest().logIn(email, "a guess"))).toBe(10);
    expect((await guest().logIn(email.toUpperCase())).errors[0].message).toMatch(
      /^Too many attempts. Try again in \d minutes?\.$/,
    );
    const change = { currentPassword: PASSWORD, newPassword: "Battery staple 8" };
    expect(faults(await owner.mutate("changePassword", change))).toEqual([]);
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

describe("posts", () => {
  const post = (to: string, body: BodyInit, headers = {}) =>
    fetch(shop.facts.url + to, { method: "POST", body, headers, redirect: "manual" });

  test("refuses another site's form or GraphQL, and changes nothing", async () => {
    const shopper = await guest().register();
    const query = "mutation { logOut { errors { code } } }";
    for (const from of [{ origin: "https://other.example" }, { "sec-fetch-site": "cross-site" }]) {
      const headers = { ...from, cookie: shopper.cookie };
      const answers = await Promise.all([
        post("/login", new URLSearchParams({ intent: "logOut" }), headers),
        post("/graphql", new URLSearchParams({ query }), headers),
        post("/graphql", JSON.stringify({ query }), {
          ...headers,
          "content-type": "application/json",
        }),
      ]);
      expect(answers.map(({ status }) => status)).toEqual([403, 403, 403]);
    }
    const link = await fetch(`${shop.facts.url}/graphql?${new URLSearchParams({ query })}`, {
      headers: { cookie: shopper.cookie },
    });
    expect(link.status).toBe(405);
    expect(await shopper.customer()).not.toBeNull();
  });

  test("returns from a login only to this site, with a Secure cookie on https", async () => {
    const { email, ip } = await guest().register();
    const logIn = (returnTo: string) =>
      post(
        `/login?${new URLSearchParams({ returnTo })}`,
        new URLSearchParams({ intent: "logIn", email, password: PASSWORD }),
        { "x-forwarded-for": ip, "x-forwarded-proto": "https" },
      );
    const [inside, outside] = await Promise.all([logIn("/cart"), logIn("/\\other.example")]);
    expect(inside.headers.get("location")).toBe("/en/cart");
    expect(outside.headers.get("location")).toBe("/en/user");
    expect(inside.headers.getSetCookie()).toContainEqual(
      expect.stringMatching(/^__Host-devanture=.*HttpOnly; SameSite=Lax; Secure$/),
    );
  });

  test("answers 400 to a body that is not a form", async () => {
    const { cookie } = await guest().register();
    for (const to of [
      "/cart",
      "/api/cart",
      "/checkout?index",
      "/login",
      "/login.data",
      "/user?index",
      "/graphql",
    ]) {
      for (const type of ["multipart/form-data; boundary=x", "application/json"]) {
        const { status } = await post(to, "{--x", { cookie, "content-type": type });
        const isRefused = status === 400 || (to === "/graphql" && status === 415);
        expect(isRefused, `${status} for ${type} to ${to}`).toBe(true);
      }
    }
  });
});

// Last, since it deletes the products that the others buy.
test("keeps orders whole, and tells carts, when an import replaces the catalogue", async () => {
  const shopper = await guest().register();
  await shopper.add({ sku: "BOWL" });
  const order = await shopper.buy({ sku: "TEE", childSku: "TEE-M", quantity: 2 });
  await shopper.add({ sku: "MUG" }, { sku: "BOWL" }, { sku: "TEE", childSku: "TEE-M" });
  await shopper.mutate("addToWishlist", { sku: "MUG" });

  const file = path.join(shop.server.dataDir, "next.csv");
  writeFileSync(file, "sku,name,price,qty\nBOWL,Red bowl,19.00,4\n");
  expect(await shop.server.cli("import", file, "--replace")).toMatchObject({ code: 0 });

  expect(await shopper.order(order.id)).toEqual(order);
  expect((await shopper.cart()).lines.map(({ notices }) => notices[0].message)).toEqual([
    "Blue mug is not available.",
    "The price of Red bowl has changed from $18.00 to $19.00.",
    "Tee (M) is not available.",
  ]);
  expect(await shopper.ask("{ customer { wishlist { sku } } }")).toEqual({ wishlist: [] });
  expect((await transitions.cancelOrder(shop.db, order.id)).changed).toBe(true);
  const stock = shop.db.selectFrom("products").select(["sku", "quantity"]);
  expect(await stock.execute()).toEqual([{ sku: "BOWL", quantity: 5 }]);
});
