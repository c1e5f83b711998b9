import { expect, test } from "vitest";
import type { LocalShop } from "./local-shop";
import { faults, quantities, Shopper } from "./shopper";

const RULE = "quantityRule { min max step description }";

/** Only the embedded store must pass these: another backend may have no rules to tell. */
export function quantityRuleTests(shop: () => LocalShop) {
  const guest = () => new Shopper(shop().facts);
  const product = (sku: string, fields: string) =>
    guest().ask(`{ product(sku: "${sku}") { ${fields} } }`);
  const stock = (sku: string, rule: object) =>
    shop().write({ sku, name: sku, price: 200, quantity: 240, ...rule });

  test("takes only the quantities that a product's rule allows, and says the rule", async () => {
    await stock("TILE", { minQuantity: 20, maxQuantity: 50, quantityStep: 12 });
    const description = "Sold in multiples of 12. At least 24 per order. At most 48 per order.";
    expect(await product("TILE", RULE)).toEqual({
      quantityRule: { min: 24, max: 48, step: 12, description },
    });
    expect(await product("MUG", RULE)).toEqual({ quantityRule: null });

    const shopper = guest();
    for (const quantity of [1, 12, 25, 60]) {
      expect((await shopper.add({ sku: "TILE", quantity })).errors).toMatchObject([
        { message: `TILE can’t be ordered in this quantity. ${description}` },
      ]);
    }
    await shopper.add({ sku: "TILE", quantity: 24 });
    const { cart } = await shopper.add({ sku: "TILE", quantity: 12 });
    expect(quantities(cart)).toEqual({ TILE: 36 });
    const set = async (quantity: number) =>
      faults(
        await shopper.changeCart("setCartLineQuantity", { lineId: cart.lines[0].id, quantity }),
      );
    for (const bad of [12, 35, 60])
      expect(await set(bad)).toEqual(["QUANTITY_NOT_ALLOWED quantity"]);
    for (const good of [48, 24, 0]) expect(await set(good)).toEqual([]);
  });

  test("blocks a line that a login's merge, or a new rule, has put against the rule", async () => {
    await stock("RATION", { maxQuantity: 3 });
    const customer = await guest().register();
    const phone = guest();
    for (const one of [customer, phone]) await one.add({ sku: "RATION", quantity: 2 });
    await phone.logIn(customer.email);
    const { lines, canCheckOut } = await phone.cart();
    expect([lines[0].quantity, canCheckOut]).toEqual([4, false]);
    expect(faults(await phone.place(await phone.form()))).toEqual(["QUANTITY_NOT_ALLOWED"]);

    await phone.changeCart("setCartLineQuantity", { lineId: lines[0].id, quantity: 3 });
    const form = await phone.form();
    await shop().write({ sku: "RATION", quantityStep: 2 });
    expect(faults(await phone.place(form))).toEqual(["QUANTITY_NOT_ALLOWED"]);
  });

  test("never sells what is reserved, and shows sold out below the smallest line", async () => {
    await stock("SLAB", { quantity: 40, reservedQuantity: 10, quantityStep: 12 });
    expect((await guest().add({ sku: "SLAB", quantity: 36 })).errors).toMatchObject([
      { message: "We have only 24 of SLAB." },
    ]);
    await guest().buy({ sku: "SLAB", quantity: 12 });
    expect(await product("SLAB", "inStock")).toEqual({ inStock: true });
    await guest().buy({ sku: "SLAB", quantity: 12 });
    expect(await product("SLAB", "inStock")).toEqual({ inStock: false });
  });

  test("gives a variant its parent's step, and a group's member only its own rule", async () => {
    await shop().write(
      { sku: "TEE", quantityStep: 6, minQuantity: 60 },
      { sku: "TEE-S", quantityStep: 2 },
      { sku: "TEE-M", quantity: 8 },
      { sku: "SET", quantityStep: 7 },
      { sku: "BOWL", minQuantity: 4 },
    );
    expect((await product("TEE", `variants { ${RULE} }`)).variants).toMatchObject([
      { quantityRule: { min: 2, step: 2 } },
      { quantityRule: { min: 6, step: 6 } },
    ]);
    expect((await product("SET", `members { defaultQuantity ${RULE} }`)).members).toMatchObject([
      { defaultQuantity: 1, quantityRule: null },
      { defaultQuantity: 4, quantityRule: { min: 4, step: 1 } },
    ]);
    const medium = { sku: "TEE", childSku: "TEE-M" };
    for (const item of [medium, { sku: "SET", childSku: "BOWL" }]) {
      expect(faults(await guest().add({ ...item, quantity: 2 }))).toEqual(["QUANTITY_NOT_ALLOWED"]);
    }
    await guest().buy({ ...medium, quantity: 6 });
    expect((await product("TEE", "variants { inStock }")).variants).toEqual([
      { inStock: true },
      { inStock: false },
    ]);
  });
}
