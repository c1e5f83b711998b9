import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ENGINES, startLocalShopOn } from "./engines";
import type { LocalShop } from "../contract/local-shop";
import { faults, PASSWORD, quantities, Shopper } from "../contract/shopper";

describe.each(ENGINES)("two servers on %s", (engine) => {
  let shop: LocalShop;
  let second: LocalShop["server"];

  beforeAll(async () => {
    shop = await startLocalShopOn(engine, { FRONT_COMMERCE_ORDER_LIMITS: "on" });
    second = await shop.startInstance();
  });
  afterAll(() => shop?.stop());

  /** Shoppers who have only to press the button, on each server in turn. */
  function queue(count: number, sku: string, coupon?: string) {
    const ready = Array.from({ length: count }, async (_, index) => {
      const shopper = new Shopper(shop.facts);
      if (index % 2) shopper.url = `${second.url}/en`;
      expect(faults(await shopper.add({ sku }))).toEqual([]);
      if (coupon) await shopper.changeCart("applyCoupon", { code: coupon });
      return { shopper, form: await shopper.form() };
    });
    return Promise.all(ready);
  }

  async function books(sku: string) {
    const { db } = shop;
    const orders = db.selectFrom("orders").select("id").where("snapshot", "like", `%"${sku}"%`);
    const product = db.selectFrom("products").select("quantity").where("sku", "=", sku);
    const ids = (await orders.execute()).map(({ id }) => id);
    return { ids, left: (await product.executeTakeFirstOrThrow()).quantity };
  }

  test("makes exactly 10 orders of 50 simultaneous checkouts for 10 units", async () => {
    await shop.write({ sku: "RARE", name: "Rare vase", price: 5000, quantity: 10 });
    const shoppers = await queue(50, "RARE");
    const results = await Promise.all(shoppers.map(({ shopper, form }) => shopper.place(form)));

    const orders = results.flatMap(({ order }) => order ?? []);
    expect(new Set(orders.map(({ number }) => number)).size).toBe(10);
    expect(results.flatMap(({ errors }) => errors.map(({ message }) => message))).toEqual(
      Array(40).fill("Rare vase is sold out."),
    );
    const { ids, left } = await books("RARE");
    expect([ids.toSorted(), left]).toEqual([orders.map(({ id }) => id).sort(), 0]);
    for (const { shopper } of shoppers.slice(0, 2)) {
      expect(await shopper.ask('{ product(sku: "RARE") { inStock } }')).toEqual({ inStock: false });
    }
    for (const { email } of orders) await shop.waitForMail(email, /Your order/);
    for (const { email } of orders) expect(await shop.mailsTo(email)).toHaveLength(1);
  });

  test("lets a crowd wait its turn to fill carts and to order, and refuses nobody", async () => {
    await shop.write({ sku: "HIT", name: "Hit", price: 5000, quantity: 1000 });
    const ready = await queue(20, "HIT");
    const results = await Promise.all([
      ...Array.from({ length: 150 }, () => new Shopper(shop.facts).add({ sku: "HIT" })),
      ...ready.map(({ shopper, form }) => shopper.place(form)),
    ]);
    expect(results.flatMap(faults)).toEqual([]);
    expect((await books("HIT")).left).toBe(980);
  });

  test("gives a coupon no more uses than it has", async () => {
    await shop.addCoupon({ code: "FIRST3", amountOff: 500, usageLimit: 3 });
    const shoppers = await queue(10, "BOWL", "FIRST3");
    const results = await Promise.all(shoppers.map(({ shopper, form }) => shopper.place(form)));
    expect(results.flatMap(faults)).toEqual(Array(7).fill("COUPON_USED_UP"));
    expect((await books("BOWL")).left).toBe(9000 - 3);
  });

  test("caps what a guest holds from one network, whatever their address and cookies", async () => {
    await shop.write({ sku: "PIN", name: "Pin", price: 100, quantity: 200_000 });
    const shoppers = await queue(8, "PIN");
    const forms = [];
    for (const [index, { shopper }] of shoppers.entries()) {
      shopper.ip = `2001:db8::${index + 1}`;
      await shopper.add({ sku: "PIN", quantity: 998 });
      forms.push(await shopper.form());
    }
    const results = await Promise.all(shoppers.map(({ shopper }, at) => shopper.place(forms[at])));
    expect(results.flatMap(faults)).toEqual(Array(6).fill("TOO_MANY_UNPAID_ITEMS"));
    expect((await books("PIN")).left).toBe(200_000 - 2 * 999);

    const refused = results.findIndex(({ order }) => !order);
    const { shopper } = shoppers[refused];
    const codes = [];
    for (let tries = 0; tries < 57; tries++)
      codes.push(...faults(await shopper.place(forms[refused])));
    expect([codes[0], codes.at(-1)]).toEqual(["TOO_MANY_UNPAID_ITEMS", "RATE_LIMITED"]);
  });

  test("says by when to pay, then expires the order and tells the shopper", async () => {
    await shop.write({ sku: "LATE", name: "Late", price: 100, quantity: 1 });
    const shopper = new Shopper(shop.facts);
    const { id } = await shopper.buy({ sku: "LATE" });
    const read = () =>
      shopper.ask(`{ order(id: "${id}") { expired payment { deadline { message } } } }`);
    const { message } = (await read()).payment.deadline;
    expect(message).toMatch(/must reach us by \w+ \d+, \d{4} at .* UTC/);
    expect((await shop.waitForMail(shopper.email, /Your order/)).text).toContain(message);

    const payBy = new Date().toISOString();
    await shop.db.updateTable("orders").set({ payBy }).where("id", "=", id).execute();
    await shop.waitForMail(shopper.email, /has expired/);
    expect(await read()).toEqual({ expired: true, payment: { deadline: null } });
    expect(await shopper.ask('{ product(sku: "LATE") { inStock } }')).toEqual({ inStock: true });
  });

  test("makes one order of a click that reaches both servers", async () => {
    await shop.write({ sku: "ONCE", name: "Once", price: 5000, quantity: 10 });
    const [{ shopper, form }] = await queue(1, "ONCE");
    const twin = Object.assign(new Shopper(shop.facts), { cookie: shopper.cookie });
    twin.url = `${second.url}/en`;
    const results = await Promise.all([shopper, twin, shopper, twin].map((one) => one.place(form)));
    expect(results.flatMap(faults)).toEqual([]);
    expect(await books("ONCE")).toEqual({ ids: [results[3].order.id], left: 9 });
  });

  test("lets other tabs go on as guests while their account is deleted", async () => {
    const owner = await new Shopper(shop.facts).register();
    const tabs = Array.from({ length: 3 }, () =>
      Object.assign(new Shopper(shop.facts), { cookie: owner.cookie, url: `${second.url}/en` }),
    );
    let isDeleting = true;
    const adding = tabs.map(async (tab) => {
      do await tab.add({ sku: "MUG" });
      while (isDeleting);
    });
    const deleting = owner.mutate("deleteAccount", { password: PASSWORD });
    const [deleted] = await Promise.all([deleting.finally(() => (isDeleting = false)), ...adding]);
    expect(faults(deleted)).toEqual([]);
    for (const tab of tabs) expect(await tab.customer()).toBeNull();
  });

  test("keeps every confirmed order, the stock and the carts through kill -9", async () => {
    await shop.write({ sku: "LAMP", name: "Lamp", price: 5000, quantity: 100 });
    const shoppers = await queue(30, "LAMP");
    const [{ shopper: browsing }] = await queue(1, "MUG");

    const confirmed: string[] = [];
    const buying = shoppers.map(async ({ shopper, form }, index) => {
      // A steady flow, so that the kill finds checkouts at every stage.
      await new Promise((resolve) => setTimeout(resolve, index * 10));
      if (confirmed.push((await shopper.place(form)).order.id) !== 5) return;
      for (const { pid } of [shop.server, second]) process.kill(pid!, "SIGKILL");
    });
    await Promise.allSettled(buying);
    expect(confirmed.length).toBeGreaterThanOrEqual(5);
    expect(confirmed.length).toBeLessThan(30);

    const url = `${(await shop.startInstance()).url}/en`;
    const { ids, left } = await books("LAMP");
    expect(ids).toEqual(expect.arrayContaining(confirmed));
    expect(left).toBe(100 - ids.length);
    expect(quantities(await Object.assign(browsing, { url }).cart())).toEqual({ MUG: 1 });

    // Everyone presses the button again, whether or not their order had gone through.
    for (const { shopper, form } of shoppers) {
      expect(faults(await Object.assign(shopper, { url }).place(form))).toEqual([]);
    }
    const after = await books("LAMP");
    expect([after.ids.length, after.left]).toEqual([30, 70]);
  });
});
