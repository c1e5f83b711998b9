import pino from "pino";
import { expect, onTestFinished, test, vi } from "vitest";
import { temporaryFolder } from "../../../../tests/support/temporary-folder";
import { registerPaymentMethod, settlePayment } from "../../../commerce/index";
import { installationOf } from "../../../commerce/installation";
import { closeOverduePayments, refreshPayment } from "../../../commerce/payment/provider";
import { openDatabase } from "../../database/open";
import { createStore } from "../../open-store";
import { scopesOf } from "../../serve/connection";
import { Carts } from "../cart/carts";
import { addDemoCoupon } from "../coupons";
import { sweep } from "../sweep";
import { Checkout } from "./checkout";
import { Ledger } from "./ledger";
import { cancelOrder, markPaid, markShipped } from "./transitions";

const CART = { id: "cart", token: null };

/** A shop that has sold 2 of its 5 vases with a coupon, to be paid online. */
async function withOrder({ started = true } = {}) {
  const db = await openDatabase({ dataDir: await temporaryFolder() });
  onTestFinished(() => db.destroy());
  const vase = { sku: "V", name: "Vase", price: 1000, quantity: 5, storeView: null, row: 1 };
  await createStore(db).write({ catalog: { products: [vase], demo: true } });
  await addDemoCoupon(db);
  const shop = { id: "en", locale: "en", currency: "USD", magentoStoreCode: "en" };
  const scope = { ...scopesOf([shop], { base: "USD", rates: {} })[0], db };
  scope.tariff.shippingMethods = () => [{ code: "post", price: { amount: 0 } }];

  const carts = new Carts(scope);
  await carts.add(CART, [{ sku: "V", parent: null, quantity: 2 }]);
  await carts.setCoupon(CART, "WELCOME10");
  const { order } = await new Checkout(scope).placeOrder(CART, {
    idempotencyKey: "key",
    expectedTotal: 1800,
    email: "ada@example.com",
    billingAddress: { country: "US" },
    shippingMethod: "post",
    payment: { code: "card", label: "Card", online: true },
  });

  const ledger = new Ledger(db, new Map([["en", scope]]));
  const payments = { config: { settings: {} }, services: { logger: pino({ level: "silent" }) } };
  const provider = { status: vi.fn(), close: vi.fn(async () => "failed") };
  installationOf(payments.config).ledger = ledger;
  registerPaymentMethod(payments.config, { code: "card", online: provider });
  const { id } = order;
  const dueAt = new Date(Date.now() + 1_800_000);
  if (started) await ledger.track(id, { reference: "ref", url: "https://pay.example", dueAt });

  const column = async (table, name) =>
    (await db.selectFrom(table).select(name).execute()).map((row) => row[name]);
  return {
    db,
    id,
    carts,
    ledger,
    provider,
    column,
    refresh: async () => refreshPayment(payments, await ledger.order(id)),
    report: (status, changes = {}) =>
      settlePayment(payments, {
        method: "card",
        orderId: id,
        reference: "ref",
        status,
        ...changes,
      }),
    async after(minutes: number) {
      vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + minutes * 60_000 });
      await closeOverduePayments(payments, new AbortController().signal)
        .then(() => sweep(db))
        .finally(() => vi.useRealTimers());
    },
    state: async () => ({
      status: (await column("orders", "status"))[0],
      stock: (await column("products", "quantity"))[0],
      uses: (await column("coupons", "uses"))[0],
      mails: (await column("outbox", "kind")).sort(),
    }),
  };
}

const HELD = { status: "AWAITING_PAYMENT", stock: 3, uses: 1, mails: [] };
const PAID = { ...HELD, status: "PAID", mails: ["orderPlaced"] };
const RELEASED = { status: "CANCELLED", stock: 5, uses: 0, mails: [] };

test("ships only what is paid, and cancels nothing that is shipped", async () => {
  const { db, id, state } = await withOrder();
  const changes = [];
  for (const step of [markShipped, markPaid, markPaid, markShipped, cancelOrder, markPaid]) {
    changes.push((await step(db, id)).changed);
  }
  expect(changes).toEqual([false, true, false, true, false, false]);
  expect(await state()).toMatchObject({ status: "SHIPPED", stock: 3 });
  expect(await markPaid(db, "nothing")).toEqual({ changed: false, order: null });
});

test("gives back the stock, the coupon and the cart once", async () => {
  const { id, carts, ledger, report, state } = await withOrder();
  await ledger.restoreCart(id, CART);
  expect((await carts.read(CART)).lines).toEqual([]);
  await Promise.all([report("failed"), report("failed")]);
  await Promise.all([ledger.restoreCart(id, CART), ledger.restoreCart(id, CART)]);
  expect(await state()).toEqual(RELEASED);
  expect(await carts.read(CART)).toMatchObject({
    lines: [{ sku: "V", quantity: 2 }],
    coupon: { code: "WELCOME10", problem: null },
  });
});

test("confirms a payment once, whatever comes before or after", async () => {
  const { provider, refresh, report, state, after } = await withOrder();
  expect(await report("paid", { reference: "another" })).toBeNull();
  expect(await report("paid", { method: "another" })).toBeNull();
  provider.status.mockRejectedValueOnce(new Error("Down")).mockResolvedValue("paid");
  await refresh();
  expect(await state()).toEqual(HELD);

  await Promise.all([refresh(), report("paid"), report("paid")]);
  for (const late of ["processing", "failed", "open"]) await report(late);
  await after(10_000);
  expect(await state()).toEqual(PAID);
  expect(provider.close).not.toHaveBeenCalled();
});

test("ends a payment that no webhook ends, but only on its provider's word", async () => {
  const { provider, after, state } = await withOrder();
  await after(29);
  provider.close.mockRejectedValueOnce(new Error("Down"));
  await after(31);
  expect(await state()).toEqual(HELD);
  await after(40);
  expect(await state()).toEqual(RELEASED);
});

test("keeps an overdue order that turns out to be paid", async () => {
  const { provider, after, state } = await withOrder();
  provider.close.mockResolvedValue("paid");
  await after(31);
  expect(await state()).toEqual(PAID);
});

test("cancels an order whose payment never started", async () => {
  const { after, state } = await withOrder({ started: false });
  await after(11);
  expect(await state()).toEqual(RELEASED);
});

test("closes the payment of an order that the merchant cancels, and notes one that got through", async () => {
  const { db, id, provider, after, state, column } = await withOrder();
  provider.close.mockResolvedValue("paid");
  await cancelOrder(db, id);
  await after(0);
  expect(await state()).toEqual(RELEASED);
  expect(await column("orders", "paidAt")).toEqual([expect.any(String)]);
});

test("sweeps a guest's cart after 60 days, and the demo's coupon with the demo", async () => {
  const { db, carts, after, column } = await withOrder();
  await carts.add(CART, [{ sku: "V", parent: null, quantity: 1 }]);
  await after(59 * 24 * 60);
  expect(await column("cartLines", "sku")).toEqual(["V"]);
  await after(61 * 24 * 60);
  expect(await column("cartLines", "sku")).toEqual([]);

  const own = { sku: "OWN", name: "Own", price: 1, storeView: null, row: 1 };
  await createStore(db).write({ catalog: { products: [own], replace: true } });
  expect(await column("coupons", "code")).toEqual([]);
});
