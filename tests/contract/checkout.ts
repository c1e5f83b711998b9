import { expect, test } from "vitest";
import type { Contract } from "./facts";
import { faults, Shopper } from "./shopper";

export function checkoutContract({ facts, lacks }: Contract) {
  const guest = () => new Shopper(facts());

  async function withCart(sku = facts().simple.sku) {
    const shopper = guest();
    expect(faults(await shopper.add({ sku, quantity: 2 }))).toEqual([]);
    return shopper;
  }

  test("quotes methods and totals that add up, from a country alone", async () => {
    const shopper = await withCart();
    await shopper.changeCart("applyCoupon", { code: facts().coupon });
    const { country } = facts().address;
    const { shippingMethods, paymentMethods } = await shopper.checkout({ country });
    expect(await shopper.ask("{ countries { code } }")).toContainEqual({ code: country });
    expect(paymentMethods.map(({ code }) => code)).toContain(facts().paymentMethod);
    expect(shippingMethods).not.toEqual([]);

    for (const { code, price } of shippingMethods) {
      const { totals } = await shopper.checkout({ country, shippingMethod: code });
      const { subtotal, discount, shipping, tax, total, includesTax } = totals;
      expect(shipping).toEqual(price);
      expect(total.amount).toBe(
        subtotal.amount - discount.amount + shipping.amount + (includesTax ? 0 : tax.amount),
      );
    }
  });

  test("places a guest's order, which only their browser can open", async () => {
    const { sku, variant } = facts().configurable;
    const shopper = guest();
    await shopper.add({ sku, childSku: variant.sku, quantity: 2 });
    const form = await shopper.form();
    const { order, errors } = await shopper.place(form);
    const { line1, city, country } = facts().address;
    expect(errors).toEqual([]);
    expect(order).toMatchObject({
      status: "AWAITING_PAYMENT",
      email: shopper.email,
      lines: [{ sku: variant.sku, quantity: 2 }],
      totals: { total: { amount: form.expectedTotal } },
      shippingAddress: { line1, city, country },
      billingAddress: { line1, city, country },
      payment: { code: facts().paymentMethod, url: null },
    });
    expect(await shopper.order(order.id)).toEqual(order);
    expect((await shopper.cart()).lines).toEqual([]);
    expect(await (await withCart()).order(order.id)).toBeNull();
    expect(await guest().order(order.number)).toBeNull();

    const next = await shopper.buy({ sku: facts().simple.sku });
    expect(next.number).not.toBe(order.number);
  });

  test("makes one order of a double click and a later retry", async () => {
    const shopper = await withCart();
    const form = await shopper.form();
    const results = await Promise.all([shopper.place(form), shopper.place(form)]);
    results.push(await shopper.place(form));
    expect(results.map(faults)).toEqual([[], [], []]);
    expect(new Set(results.map(({ order }) => order.number)).size).toBe(1);
    const again = await shopper.place({ ...form, idempotencyKey: "another-key" });
    expect(faults(again)).toEqual([
      lacks.includes("cartAfterOrder") ? "CART_EXPIRED" : "CART_EMPTY",
    ]);
  });

  test("tells a retry that its other details were ignored, and finds the order again", async () => {
    const shopper = await withCart();
    const recent = (who = shopper) => who.ask("{ recentOrder { number email } }");
    const form = await shopper.form();
    const isIgnored = async (changes = {}) => {
      const input = { ...form, ...changes };
      return (await shopper.mutate("placeOrder", { input }, "detailsIgnored")).detailsIgnored;
    };
    expect(await recent()).toBeNull();
    expect(await isIgnored()).toBe(false);
    expect(await isIgnored({ email: "other@example.com" })).toBe(true);
    expect(await isIgnored({ shippingAddress: { ...facts().address, line1: "2 B" } })).toBe(true);
    expect(await isIgnored()).toBe(false);
    expect(await recent()).toMatchObject({ email: shopper.email });
    expect(await recent(await withCart())).toBeNull();
  });

  test("names every field at fault at once", async () => {
    const shopper = await withCart();
    const shippingAddress = { ...facts().address, lastName: " ", city: "x".repeat(101) };
    const billingAddress = { ...facts().address, country: "ZZ" };
    const form = await shopper.form({ email: "ada@", shippingAddress, billingAddress });
    expect(faults(await shopper.place(form))).toEqual([
      "INVALID_EMAIL email",
      "REQUIRED shippingAddress.lastName",
      "TOO_LONG shippingAddress.city",
      "COUNTRY_UNAVAILABLE billingAddress.country",
    ]);
  });

  test("refuses a tampered total or method, and keeps the cart", async () => {
    const shopper = await withCart();
    const form = await shopper.form();
    const attempt = async (changes: object) => faults(await shopper.place({ ...form, ...changes }));
    expect(await attempt({ expectedTotal: form.expectedTotal - 1 })).toEqual(["TOTAL_CHANGED"]);
    expect(await attempt({ expectedTotal: 0, paymentMethod: "free" })).toEqual(["TOTAL_CHANGED"]);
    expect(await attempt({ paymentMethod: "free" })).toEqual(["PAYMENT_UNAVAILABLE paymentMethod"]);
    expect(await attempt({ shippingMethod: "x" })).toEqual(["SHIPPING_UNAVAILABLE shippingMethod"]);
    expect((await shopper.cart()).itemCount).toBe(2);
  });

  test("refuses a cart that is not the one that was shown, even at the right total", async () => {
    const shopper = await withCart();
    const fingerprint = async () => (await shopper.ask("{ cart { fingerprint } }")).fingerprint;
    const { sku, variant } = facts().configurable;
    const setLast = async (quantity: number) => {
      const lineId = (await shopper.cart()).lines.at(-1).id;
      return shopper.changeCart("setCartLineQuantity", { lineId, quantity });
    };
    for (const change of [
      () => setLast(3),
      () => shopper.add({ sku, childSku: variant.sku }),
      () => shopper.changeCart("applyCoupon", { code: facts().coupon }),
      () => setLast(0),
    ]) {
      const expectedCart = await fingerprint();
      expect(faults(await change())).toEqual([]);
      const refused = await shopper.place(await shopper.form({ expectedCart }));
      expect(faults(refused)).toEqual(["CART_CHANGED"]);
    }
    const form = await shopper.form();
    expect(faults(await shopper.place({ ...form, expectedCart: await fingerprint() }))).toEqual([]);
  });

  test("keeps what was typed until the order or a logout, and shows it to nobody else", async () => {
    const shopper = await withCart();
    const fields = [{ name: "city", value: "Austin" }];
    const draft = () => shopper.ask("{ checkoutDraft { key fields { name value } } }");
    const save = async (key?: string) => {
      key ??= (await draft()).key;
      expect(faults(await shopper.mutate("saveCheckoutDraft", { key, fields }))).toEqual([]);
      return key;
    };
    const guestKey = await save();
    await shopper.register();
    expect((await draft()).fields).toEqual(fields);
    const orderKey = await save();
    expect(faults(await shopper.place(await shopper.form()))).toEqual([]);
    await save(orderKey);
    expect((await draft()).fields).toEqual([]);

    const lastKey = await save();
    expect((await draft()).fields).toEqual(fields);
    await shopper.mutate("logOut");
    await shopper.add({ sku: facts().simple.sku });
    for (const late of [guestKey, lastKey]) await save(late);
    expect((await draft()).fields).toEqual([]);
    expect(await shopper.ask("{ loginEnded }")).toBe(false);
  });

  test("tells of an item that sold out in the cart, and refuses it by name", async () => {
    const { sku, name } = facts().scarce;
    await facts().setStock(sku, 2);
    const late = await withCart(sku);
    const form = await late.form();
    await guest().buy({ sku, quantity: 2 });

    const cart = await late.cart();
    expect(cart.canCheckOut).toBe(false);
    expect(cart.lines[0].notices).toMatchObject([{ blocking: true }]);
    const { order, errors } = await late.place(form);
    expect(order).toBeNull();
    expect(errors).toMatchObject([{ message: expect.stringContaining(name) }]);
  });

  test.skipIf(lacks.includes("virtual"))("ships nothing for a virtual product", async () => {
    const order = await guest().buy({ sku: facts().virtual!.sku });
    expect(order).toMatchObject({
      shippingAddress: null,
      shippingMethod: null,
      billingAddress: { city: facts().address.city },
      totals: { shipping: null },
    });
  });
}
