import { randomUUID } from "node:crypto";
import { expect, onTestFinished, test, vi } from "vitest";
import { temporaryFolder } from "../../../../tests/support/temporary-folder";
import { describeRestock } from "../../../admin/orders/restock";
import { readOrder } from "../../back-office/orders/orders";
import { openDatabase } from "../../database/open";
import { createStore } from "../../open-store";
import { scopesOf } from "../../serve/connection";
import { Carts } from "../cart/carts";
import { addDemoCoupon } from "../coupons";
import { Checkout } from "./checkout";
import { orderLimitsOf } from "./limits";
import { findOrder } from "./read";
import { cancelOrder, expireOrders, markPaid } from "./transitions";

/** Vases and cups are counted, and lessons are not. Each costs 10. */
async function openShop(unpaidOrders = {}) {
  const db = await openDatabase({ dataDir: await temporaryFolder() });
  onTestFinished(() => db.destroy());
  const products = Object.entries({ VASE: 5000, CUP: 5000, LESSON: undefined }).map(
    ([sku, quantity], row) => ({ sku, name: sku, price: 1000, quantity, storeView: null, row }),
  );
  await createStore(db).write({ catalog: { products, demo: true } });
  await addDemoCoupon(db);
  const shop = { id: "en", locale: "en", currency: "USD", magentoStoreCode: "en" };
  const scope = { ...scopesOf([shop], { base: "USD", rates: {} })[0], db };
  scope.tariff.shippingMethods = () => [{ code: "post", price: { amount: 0 } }];
  const carts = new Carts(scope);
  const checkout = new Checkout(scope, orderLimitsOf({ unpaidOrders }));

  /** A stranger's, but for what is given. Answers with its id, or with the refusal's code. */
  async function order(items: object = { VASE: 1 }, given = {}) {
    const { cart = randomUUID(), online = false, coupon = null, ...buyer } = given;
    const access = { id: cart, token: null };
    const lines = Object.entries(items).map(([sku, quantity]) => ({ sku, quantity }));
    await carts.add(access, lines);
    const { totals } = await carts.setCoupon(access, coupon);
    const placing = checkout.placeOrder(access, {
      idempotencyKey: randomUUID(),
      expectedTotal: totals.total.amount,
      email: randomUUID(),
      client: randomUUID(),
      billingAddress: { country: "US" },
      shippingMethod: "post",
      payment: { code: "any", label: "Any", online },
      ...buyer,
    });
    return placing.then(
      (placed) => placed.order.id,
      (error) => error.message,
    );
  }
  const column = async (table, name) =>
    (await db.selectFrom(table).select(name).execute()).map((row) => row[name]);
  async function after(days: number) {
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + days * 86_400_000 });
    await Promise.all([expireOrders(db), expireOrders(db)]).finally(() => vi.useRealTimers());
  }
  return { db, order, column, after };
}

const PLACED = /^[\da-f]{32}$/;

test.each(["email", "cart", "client"])("caps the unpaid orders of one %s", async (name) => {
  const cap = { orders: 2 };
  const { db, order } = await openShop({ perShopper: cap, perNetworkAddress: cap });
  const same = { [name]: "same" };
  const first = await order(undefined, same);
  expect(await order(undefined, same)).toMatch(PLACED);
  expect(await order(undefined, same)).toBe("TOO_MANY_UNPAID_ORDERS");
  expect(await order()).toMatch(PLACED);
  expect(await order(undefined, { ...same, online: true })).toMatch(PLACED);
  await markPaid(db, first);
  expect(await order(undefined, same)).toMatch(PLACED);
});

test("caps the units that unpaid orders hold, from the first, with no setting", async () => {
  const { order } = await openShop();
  const large = { VASE: 999, CUP: 2 };
  expect(await order(large)).toBe("TOO_MANY_UNPAID_ITEMS");
  expect(await order({ VASE: 999, LESSON: 999 })).toMatch(PLACED);
  expect(await order(large, { online: true, email: "card" })).toMatch(PLACED);
  expect(await order(large, { online: true, email: "card" })).toBe("TOO_MANY_UNPAID_ITEMS");
});

test("expires an unpaid order once, and no order that is paid or from before the setting", async () => {
  const { db, order, column, after } = await openShop();
  const late = await order({ VASE: 5 }, { coupon: "WELCOME10" });
  const paid = await order();
  const old = await order();
  await markPaid(db, paid);
  const nulls = { payBy: null, client: null, heldUnits: null };
  await db.updateTable("orders").set(nulls).where("id", "=", old).execute();

  await after(6.9);
  expect(await column("orders", "status")).not.toContain("CANCELLED");
  await after(7.1);
  await after(400);
  expect(await Promise.all([late, paid, old].map((id) => findOrder(db, id)))).toMatchObject([
    { status: "CANCELLED", expired: true },
    { status: "PAID", expired: false },
    { status: "AWAITING_PAYMENT", expired: false },
  ]);
  expect(await column("products", "quantity")).toEqual([4998, 5000, null]);
  expect(await column("coupons", "uses")).toEqual([0]);
  expect(await column("orders", "client")).toEqual([null, null, null]);
  expect((await column("outbox", "kind")).filter((kind) => /Expired|Cancel/.test(kind))).toEqual([
    "orderExpired",
  ]);
});

test("lifts what is set to null", async () => {
  const none = { orders: null, units: null };
  const { db, order } = await openShop({ expireAfterDays: null, perShopper: none });
  const placed = await findOrder(db, await order({ VASE: 999, CUP: 999 }));
  expect(placed.payment.deadline).toBeUndefined();
});

test.each([
  [{ VASE: 1 }, /^Its items (go|are) back in stock/],
  [{ LESSON: 1 }, /^No stock change/],
  [{ CUP: 1 }, /^No stock change/],
  [{ VASE: 1, CUP: 1, LESSON: 1 }, /^Only VASE (goes|is) back in stock.*: CUP, LESSON\.$/],
])("says what cancelling %j does to the stock, once cups are not counted", async (items, text) => {
  const { db, order } = await openShop();
  const id = await order(items);
  await db.updateTable("products").set({ manageStock: 0 }).where("sku", "=", "CUP").execute();
  const shown = await readOrder(db, id);
  expect(describeRestock(shown, shown.restockable, "before")).toMatch(text);
  const cancelled = await cancelOrder(db, id);
  expect(describeRestock(shown, cancelled.restocked, "after")).toMatch(text);
  expect(cancelled.order.expired).toBe(false);
});
