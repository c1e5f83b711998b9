import { expect, test } from "vitest";
import type { Contract } from "./facts";
import { faults, quantities, Shopper } from "./shopper";

export function cartContract({ facts, lacks }: Contract) {
  const guest = () => new Shopper(facts());

  test("starts empty, without setting a cookie", async () => {
    const shopper = guest();
    expect(await shopper.cart()).toMatchObject({ lines: [], itemCount: 0, canCheckOut: false });
    expect(shopper.cookie).toBe("");
  });

  test("adds, adds again to the same line, changes the quantity and removes", async () => {
    const { sku, name, path, price } = facts().simple;
    const shopper = guest();
    await shopper.add({ sku });
    const { cart } = await shopper.add({ sku, quantity: "2" });
    expect(cart.lines).toMatchObject([
      { sku, name, path, quantity: 3, unitPrice: { amount: price }, total: { amount: price * 3 } },
    ]);
    expect(cart).toMatchObject({ itemCount: 3, needsShipping: true, canCheckOut: true });

    const lineId = cart.lines[0].id;
    await shopper.changeCart("setCartLineQuantity", { lineId, quantity: 5 });
    expect((await shopper.cart()).totals.subtotal.amount).toBe(price * 5);
    expect((await shopper.changeCart("removeCartLine", { lineId })).cart.lines).toEqual([]);
  });

  test("adds a variant by its SKU or by its options, and asks for a missing choice", async () => {
    const { sku, name, variant } = facts().configurable;
    const shopper = guest();
    const { variants } = await shopper.ask(
      `{ product(sku: "${sku}") { variants { sku selection { code value } } } }`,
    );
    const options = variants.find((one) => one.sku === variant.sku).selection;
    expect(faults(await shopper.add({ sku }))).toEqual(["CHOICE_REQUIRED items.0.options"]);

    await shopper.add({ sku, childSku: variant.sku });
    const { lines } = (await shopper.add({ sku, options })).cart;
    expect(lines).toMatchObject([{ sku: variant.sku, name, quantity: 2 }]);
    expect(lines[0].options.map(({ value }) => value).sort()).toEqual(variant.options.toSorted());
  });

  test("refuses an unknown product, and another product passed off as a variant", async () => {
    const { configurable, simple } = facts();
    for (const item of [{ sku: "no-such-sku" }, { sku: configurable.sku, childSku: simple.sku }]) {
      expect(faults(await guest().add(item))).toEqual(["PRODUCT_UNAVAILABLE items.0.sku"]);
    }
  });

  test.skipIf(lacks.includes("grouped"))("adds the chosen members of a group", async () => {
    const { sku, members } = facts().grouped!;
    const pick = (...amounts) =>
      guest().add(...members.map((childSku, at) => ({ sku, childSku, quantity: amounts[at] })));
    expect(quantities((await pick(2, 1)).cart)).toEqual({ [members[0]]: 2, [members[1]]: 1 });
    expect(quantities((await pick("", 3)).cart)).toEqual({ [members[1]]: 3 });
    expect(faults(await pick(0, 0))).toEqual(["CHOICE_REQUIRED items"]);
  });

  test("refuses a negative, fractional or huge quantity, and keeps the cart", async () => {
    const { sku } = facts().simple;
    const shopper = guest();
    const lineId = (await shopper.add({ sku })).cart.lines[0].id;
    for (const quantity of [-1, 1.5, "1,5", 1000, 1e21, "9".repeat(400), "two", "", true]) {
      const added = await shopper.add({ sku, quantity });
      const changed = await shopper.changeCart("setCartLineQuantity", { lineId, quantity });
      expect(faults(added)).toEqual(["INVALID_QUANTITY items.0.quantity"]);
      expect(faults(changed)).toEqual(["INVALID_QUANTITY quantity"]);
      expect(changed.errors[0].message).toBe("The quantity must be a whole number from 1 to 999.");
      expect(changed.cart.itemCount).toBe(1);
    }
  });

  test("refuses more than there is, by name", async () => {
    const { sku, name } = facts().scarce;
    await facts().setStock(sku, 2);
    const { errors, cart } = await guest().add({ sku, quantity: 3 });
    expect(errors).toMatchObject([
      { code: "NOT_ENOUGH_STOCK", message: expect.stringContaining(name) },
    ]);
    expect(cart.lines).toEqual([]);
  });

  test("applies and removes a coupon, and keeps it when another is wrong", async () => {
    const shopper = guest();
    const before = (await shopper.add({ sku: facts().simple.sku })).cart.totals;
    const { coupon, totals } = (await shopper.changeCart("applyCoupon", { code: facts().coupon }))
      .cart;
    expect(coupon).toEqual({ code: facts().coupon, problem: null });
    expect(totals.discount.amount).toBeGreaterThan(0);
    expect(totals.total.amount).toBeLessThan(before.total.amount);

    const wrong = await shopper.changeCart("applyCoupon", { code: "NO-SUCH-CODE" });
    expect(faults(wrong)).toEqual(["COUPON_INVALID code"]);
    expect(wrong.cart.coupon).toEqual(coupon);
    expect((await shopper.changeCart("removeCoupon")).cart.totals).toEqual(before);
  });

  test("lets nobody change another's line", async () => {
    const [owner, other] = [guest(), guest()];
    const { sku } = facts().simple;
    const lineId = (await owner.add({ sku })).cart.lines[0].id;
    await other.add({ sku });
    const changed = await other.changeCart("setCartLineQuantity", { lineId, quantity: 9 });
    expect(faults(changed)).toEqual(["NOT_FOUND"]);
    expect(faults(await other.changeCart("removeCartLine", { lineId }))).toEqual(["NOT_FOUND"]);
    expect(quantities(await owner.cart())).toEqual({ [sku]: 1 });
  });

  test.skipIf(lacks.includes("french"))("has its own cart and errors in French", async () => {
    const shopper = guest();
    await shopper.add({ sku: facts().simple.sku });
    shopper.url = facts().frenchUrl!;
    const { errors, cart } = await shopper.add({ sku: facts().simple.sku, quantity: -1 });
    expect(errors[0].message).toBe("La quantité doit être un nombre entier, de 1 à 999.");
    expect(cart.lines).toEqual([]);
  });
}
