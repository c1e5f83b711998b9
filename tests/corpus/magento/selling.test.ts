import { UnavailableError } from "devanture/core";
import { describe, expect } from "vitest";
import { openBackend, refusal } from "./backend";
import { VERSIONS } from "./recordings";
import { asked, testOn } from "./with-magento";

const ADA = { email: "ada@example.com", firstName: "Ada", lastName: "Byron" };
const PASSWORD = "Correct-horse-1";
const DETROIT = {
  firstName: "Ada",
  lastName: "Byron",
  company: null,
  line1: "1 Main St",
  line2: null,
  city: "Detroit",
  region: "MI",
  postcode: "48201",
  country: "US",
  phone: "3135550100",
};

const item = (sku, quantity = 1, parent = null) => ({ sku, quantity, parent });

async function cartWith({ Cart }, items, token = null) {
  const cart = { id: await Cart.open(token), token };
  await Cart.add(cart, items);
  return cart;
}

/** For two bottles: 14.00, with 15.00 of shipping and 1.16 of tax. */
const request = (changes = {}) => ({
  idempotencyKey: "first-try",
  expectedTotal: 3016,
  email: ADA.email,
  shippingAddress: DETROIT,
  billingAddress: DETROIT,
  shippingMethod: "tablerate_bestway",
  payment: { code: "checkmo", label: "Check / Money order", online: false },
  ...changes,
});

describe.each(VERSIONS)("on Magento %s", (version) => {
  const test = testOn(version);

  test("adds all of a group's members, or none", async ({ backend: { en }, magento }) => {
    const group = { sku: "STRAPS", type: "GROUPED" };
    const cart = await cartWith(en, [item("STRAP-S", 1, group)]);
    magento.product("STRAP-L").stock = 1;
    await expect(
      en.Cart.add(cart, [item("STRAP-S", 2, group), item("STRAP-L", 2, group)]),
    ).rejects.toMatchObject(refusal({ code: "NOT_ENOUGH_STOCK", name: "Long Strap" }));
    expect((await en.Cart.read(cart)).lines).toMatchObject([
      { sku: "STRAP-S", quantity: 1, path: null },
    ]);
  });

  test("refuses a quantity above the stock, and marks a line that sells out", async ({
    backend: { en },
    magento,
  }) => {
    const cart = await cartWith(en, [
      item("MH01-S-Gray", 1, { sku: "MH01", type: "CONFIGURABLE" }),
    ]);
    const [{ id }] = (await en.Cart.read(cart)).lines;
    await expect(en.Cart.setQuantity(cart, id, 101)).rejects.toMatchObject(
      refusal({ code: "NOT_ENOUGH_STOCK" }),
    );
    magento.product("MH01-S-Gray").stock = 0;
    expect((await en.Cart.read(cart)).lines).toMatchObject([
      { sku: "MH01-S-Gray", notices: [{ code: "SOLD_OUT" }] },
    ]);
  });

  test("adds to a cart in which another line has sold out", async ({
    backend: { en },
    magento,
  }) => {
    const cart = await cartWith(en, [item("BOTTLE"), item("CLASS")]);
    magento.product("BOTTLE").stock = 0;
    expect((await en.Cart.add(cart, [item("CLASS")])).lines).toMatchObject([
      { notices: [{ code: "SOLD_OUT" }] },
      { quantity: 2 },
    ]);
    magento.product("SPARE").fewest = 3;
    await expect(en.Cart.add(cart, [item("SPARE")])).rejects.toMatchObject(
      refusal({ code: "REFUSED", reason: "The fewest you may purchase is 3." }),
    );
  });

  test("passes on Magento's complaint about an address", async ({ backend: { en } }) => {
    const cart = await cartWith(en, [item("BOTTLE", 2)]);
    const shippingAddress = { ...DETROIT, phone: null };
    await expect(en.Checkout.placeOrder(cart, request({ shippingAddress }))).rejects.toMatchObject(
      refusal({ code: "REFUSED", reason: expect.stringContaining('"telephone" is required') }),
    );
  });

  test("asks a guest to log in, and keeps their cart, where only customers may order", async ({
    backend: { en },
    magento,
  }) => {
    const cart = await cartWith(en, [item("BOTTLE", 2)]);
    const quote = (changes) =>
      en.Checkout.quote(cart, { destination: DETROIT, shippingMethod: null, ...changes });
    expect(await quote({})).toMatchObject({ needsLogin: false });
    magento.state.allowsGuests = false;
    for (const changes of [
      { destination: { ...DETROIT, region: "TX" } },
      { shippingMethod: "flatrate_flatrate" },
    ])
      expect(await quote(changes)).toMatchObject({
        needsLogin: true,
        cart: { lines: [{ quantity: 2 }] },
      });
    await expect(en.Checkout.placeOrder(cart, request())).rejects.toMatchObject(
      refusal({ code: "REFUSED", reason: expect.stringContaining("Guest checkout") }),
    );
  });

  test("shows a past order whose lines add up, with or without their tax", async ({
    backend: { en },
    magento,
  }) => {
    magento.state.showsOrdersWithTax = true;
    const token = await en.Customers.register(ADA, PASSWORD);
    await en.Checkout.placeOrder(await cartWith(en, [item("BOTTLE", 2)], token), request());
    const [{ lines, totals }] = (await en.Customers.orders(token, 1, 10)).items;
    expect(totals).toMatchObject({ subtotal: lines[0].total, includesTax: version !== "2.4.6" });
  });

  test("tells a wrong coupon from a dead cart, and keeps the former coupon", async ({
    backend: { en },
    magento,
  }) => {
    const cart = await cartWith(en, [item("BOTTLE", 2)]);
    await en.Cart.setCoupon(cart, "SAVE10");
    await expect(en.Cart.setCoupon(cart, "NOPE")).rejects.toMatchObject(
      refusal({ code: "COUPON_INVALID" }),
    );
    expect(await en.Cart.read(cart)).toMatchObject({
      coupon: { code: "SAVE10" },
      totals: { discount: { amount: 140 } },
    });
    magento.state.carts.clear();
    await expect(en.Cart.add(cart, [item("BOTTLE")])).rejects.toMatchObject(
      refusal({ code: "CART_EXPIRED" }),
    );
  });

  test("asks for a login once the token has expired", async ({ backend: { en }, magento }) => {
    const token = await en.Customers.register(ADA, PASSWORD);
    const cart = await cartWith(en, [item("BOTTLE")], token);
    magento.state.tokens.clear();
    for (const call of [
      () => en.Cart.read(cart),
      () => en.Cart.open(token),
      () => en.Customers.customer(token),
    ])
      await expect(call()).rejects.toMatchObject(refusal({ code: "LOGIN_REQUIRED" }));
  });

  test("quotes offline methods only, and writes nothing for the same quote again", async ({
    backend: { en },
    magento,
  }) => {
    const cart = await cartWith(en, [item("BOTTLE", 2)]);
    const wanted = { destination: DETROIT, shippingMethod: null };
    const quote = await en.Checkout.quote(cart, wanted);
    expect(quote.paymentMethods.map(({ code }) => code)).toEqual(["checkmo"]);
    expect(quote.totals).toMatchObject({ tax: { amount: 116 }, total: { amount: 3016 } });
    magento.requests.length = 0;
    expect(await en.Checkout.quote(cart, wanted)).toEqual(quote);
    expect(magento.requests.map(({ operationName }) => operationName)).toEqual(["Checkout"]);
  });

  test("shows a cart with its tax in a shop whose prices include it", async ({ magento }) => {
    const { en } = openBackend(magento.url, { taxIncludedIn: ["en"] });
    const cart = await cartWith(en, [item("CLASS")]);
    const { totals } = await en.Checkout.quote(cart, {
      destination: DETROIT,
      shippingMethod: null,
    });
    expect(totals).toMatchObject({
      includesTax: true,
      shipping: null,
      subtotal: { amount: 2165 },
      total: { amount: 2165 },
    });
  });

  test("orders once, to the real address, and adds none to the address book", async ({
    backend: { en },
    magento,
  }) => {
    const token = await en.Customers.register(ADA, PASSWORD);
    const cart = await cartWith(en, [item("BOTTLE", 2)], token);
    await en.Checkout.quote(cart, {
      destination: { country: "US", region: null, postcode: null },
      shippingMethod: null,
    });
    const { order } = await en.Checkout.placeOrder(cart, request());
    const next = { id: await en.Cart.open(token), token };
    expect(await en.Checkout.placeOrder(next, request())).toMatchObject({ order, repeated: true });

    expect(magento.state.orders).toMatchObject([
      { shipping_address: { city: "Detroit", region_id: 33 } },
    ]);
    expect(await en.Customers.addresses(token)).toEqual([]);
    const kept = await en.Customers.order(token, order.id);
    expect(kept).toMatchObject({
      totals: order.totals,
      shippingAddress: DETROIT,
      lines: order.lines,
    });
    expect(Math.abs(Date.parse(kept.placedAt) - Date.parse(order.placedAt))).toBeLessThan(60_000);
    expect(await en.Customers.orders(token, 2, 10)).toEqual({ items: [], total: 1 });
  });

  test("does not order at another total, nor twice after a lost answer", async ({
    backend: { en },
    magento,
  }) => {
    const cart = await cartWith(en, [item("BOTTLE", 2)]);
    await expect(
      en.Checkout.placeOrder(cart, request({ expectedTotal: 2900 })),
    ).rejects.toMatchObject(refusal({ code: "TOTAL_CHANGED", total: "$30.16" }));
    magento.fail("lost answer", { only: "PlaceOrder", times: 1 });
    await expect(en.Checkout.placeOrder(cart, request())).rejects.toThrow(UnavailableError);
    await expect(en.Checkout.placeOrder(cart, request())).rejects.toMatchObject(
      refusal({ code: "CART_EXPIRED" }),
    );
    expect(asked(magento, "PlaceOrder")).toHaveLength(1);
  });

  test("sells the last unit to one of two shoppers, and names it to the other", async ({
    backend: { en },
    magento,
  }) => {
    const carts = [
      await cartWith(en, [item("BOTTLE", 2)]),
      await cartWith(en, [item("BOTTLE", 2)]),
    ];
    magento.product("BOTTLE").stock = 2;
    const outcomes = await Promise.allSettled(
      carts.map((cart) => en.Checkout.placeOrder(cart, request())),
    );
    expect(outcomes.flatMap(({ reason }) => reason?.problems ?? [])).toEqual([
      { code: "SOLD_OUT", name: "Trail Bottle™" },
    ]);
    expect(magento.state.orders).toHaveLength(1);
  });

  test("gives no token for an account that awaits its confirmation", async ({
    backend: { en },
    magento,
  }) => {
    magento.state.confirmsAccounts = true;
    expect(await en.Customers.register(ADA, PASSWORD)).toBeNull();
  });

  test("passes on Magento's own rule for passwords", async ({ backend: { en } }) => {
    await expect(en.Customers.register(ADA, "only lower case")).rejects.toMatchObject(
      refusal({ code: "REFUSED", reason: expect.stringContaining("classes of characters") }),
    );
  });

  test("deletes a default address, and finds none of another customer", async ({
    backend: {
      en: { Customers },
    },
  }) => {
    const [ada, bob] = [
      await Customers.register(ADA, PASSWORD),
      await Customers.register({ ...ADA, email: "bob@example.com" }, PASSWORD),
    ];
    await Customers.saveAddress(ada, null, DETROIT, true);
    const [saved] = await Customers.addresses(ada);
    expect(saved).toMatchObject({ isDefault: true, address: DETROIT });
    await expect(Customers.deleteAddress(bob, saved.id)).rejects.toMatchObject(
      refusal({ code: "NOT_FOUND" }),
    );
    await Customers.deleteAddress(ada, saved.id);
    expect(await Customers.addresses(ada)).toEqual([]);
  });
});
