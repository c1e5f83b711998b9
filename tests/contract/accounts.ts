import { expect, test } from "vitest";
import type { Contract } from "./facts";
import { faults, PASSWORD, quantities, Shopper } from "./shopper";

export function accountsContract({ facts, lacks }: Contract) {
  const guest = () => new Shopper(facts());
  const customer = () => guest().register();

  test("registers an address once, whatever its case", async () => {
    const { email } = await customer();
    const names = { firstName: "Eve", lastName: "Other" };
    const input = { email: ` ${email.toUpperCase()} `, password: PASSWORD, ...names };
    const second = await guest().changeAccount("register", { input });
    expect(faults(second)).toEqual(["EMAIL_UNAVAILABLE email"]);
    expect(second.customer).toBeNull();
  });

  test("renews the cookie at login, merges the carts, and leaves nothing at logout", async () => {
    const { simple, configurable } = facts();
    const variant = { sku: configurable.sku, childSku: configurable.variant.sku };
    const atHome = await customer();
    await atHome.add({ sku: simple.sku });

    const atWork = guest();
    await atWork.add({ sku: simple.sku, quantity: 2 }, variant);
    const planted = Object.assign(guest(), { cookie: atWork.cookie });
    expect((await atWork.logIn(atHome.email)).customer.email).toBe(atHome.email);
    const merged = { [simple.sku]: 3, [variant.childSku]: 1 };
    expect(quantities(await atWork.cart())).toEqual(merged);
    expect(quantities(await atHome.cart())).toEqual(merged);
    expect(await planted.customer()).toBeNull();

    const copied = Object.assign(guest(), { cookie: atWork.cookie });
    await atWork.mutate("logOut");
    for (const browser of [atWork, copied]) {
      expect(await browser.customer()).toBeNull();
      expect((await browser.cart()).lines).toEqual([]);
    }
  });

  test("saves, changes and deletes addresses, which no other customer can touch", async () => {
    const [owner, other] = [await customer(), await customer()];
    const { address } = facts();
    await owner.changeAccount("saveAddress", { address });
    const second = { address: { ...address, line1: "2 Second Street" }, isDefault: true };
    const { addresses } = (await owner.changeAccount("saveAddress", second)).customer;
    expect(addresses).toMatchObject([
      { isDefault: true, address: { line1: "2 Second Street" } },
      { isDefault: false, address: { line1: address.line1 } },
    ]);

    const { id } = addresses[1];
    const moved = { id, address: { ...address, line1: "3 Third Street" } };
    expect(faults(await other.changeAccount("saveAddress", moved))).toEqual(["NOT_FOUND"]);
    expect(faults(await other.changeAccount("deleteAddress", { id }))).toEqual(["NOT_FOUND"]);
    expect(faults(await guest().changeAccount("saveAddress", moved))).toEqual(["LOGIN_REQUIRED"]);
    expect((await other.customer()).addresses).toEqual([]);
    expect((await owner.customer()).addresses).toEqual(addresses);

    const changed = await owner.changeAccount("saveAddress", moved);
    expect(changed.customer.addresses[1]).toMatchObject({
      id,
      address: { line1: "3 Third Street" },
    });
    const left = await owner.changeAccount("deleteAddress", { id });
    expect(left.customer.addresses).toEqual([addresses[0]]);
  });

  test("shows customers their own orders, on any device, and nobody else's", async () => {
    const [buyer, other] = [await customer(), await customer()];
    const item = { sku: facts().simple.sku };
    const first = await buyer.buy(item, { email: other.email, saveAddress: true });
    const second = await buyer.buy(item, { saveAddress: true });
    expect(first.email).toBe(buyer.email);

    const phone = guest();
    expect((await phone.logIn(buyer.email)).customer.addresses).toHaveLength(1);
    const history = "{ customer { orders { total items { id } } } }";
    expect((await phone.ask(history)).orders).toEqual({
      total: 2,
      items: [{ id: second.id }, { id: first.id }],
    });
    expect(await phone.order(first.id)).toMatchObject({ number: first.number });
    expect((await other.ask(history)).orders.total).toBe(0);
    expect(await other.order(first.id)).toBeNull();

    await buyer.logIn(other.email);
    expect(await buyer.order(first.id)).toBeNull();
  });

  test("changes a customer's name", async () => {
    const names = { firstName: "Zoé", lastName: "O'Neil" };
    const shopper = await customer();
    expect((await shopper.changeAccount("updateCustomer", names)).customer).toMatchObject(names);
  });

  test.skipIf(lacks.includes("wishlist"))("keeps a wishlist for each customer", async () => {
    const [owner, other] = [await customer(), await customer()];
    const { sku } = facts().simple;
    const change = async (shopper: Shopper, name: string) =>
      (await shopper.mutate(name, { sku }, "customer { wishlist { sku } }")).customer.wishlist;
    await change(owner, "addToWishlist");
    expect(await change(owner, "addToWishlist")).toEqual([{ sku }]);
    expect(await change(other, "removeFromWishlist")).toEqual([]);
    expect((await owner.ask("{ customer { wishlist { sku } } }")).wishlist).toEqual([{ sku }]);
    expect(await change(owner, "removeFromWishlist")).toEqual([]);
  });

  test.skipIf(lacks.includes("wishlist"))("keeps the options of each wish", async () => {
    const shopper = await customer();
    const { sku, variant } = facts().configurable;
    const { variants } = await shopper.ask(
      `{ product(sku: "${sku}") { variants { sku selection { code value } price { final { amount } } } } }`,
    );
    const { selection, price } = variants.find((each) => each.sku === variant.sku);
    const fields = `customer { wishlist { sku }
      wishes { options { code value } product { price { final { amount } } } } }`;
    const change = async (name: string, options?: object[]) =>
      (await shopper.mutate(name, { sku, options }, fields)).customer;

    await change("addToWishlist", [{ code: selection[0].code, value: "no such value" }]);
    await change("addToWishlist", selection);
    const both = await change("addToWishlist", [...selection, { code: "utm_id", value: "1" }]);
    expect(both.wishlist).toEqual([{ sku }]);
    expect(both.wishes).toMatchObject([
      { options: selection, product: { price } },
      { options: [] },
    ]);
    expect((await change("removeFromWishlist", [])).wishes).toMatchObject([{ options: selection }]);
    expect((await change("removeFromWishlist")).wishes).toEqual([]);
  });

  test.skipIf(lacks.includes("deleteAccount"))(
    "deletes an account, given its password",
    async () => {
      const shopper = await customer();
      const { id } = await shopper.buy({ sku: facts().simple.sku }, { saveAddress: true });
      const wrong = await shopper.mutate("deleteAccount", { password: "not the password" });
      expect(faults(wrong)).toEqual(["WRONG_PASSWORD password"]);
      expect(faults(await shopper.mutate("deleteAccount", { password: PASSWORD }))).toEqual([]);
      expect(faults(await shopper.logIn())).toEqual(["LOGIN_FAILED"]);

      await shopper.register();
      expect((await shopper.customer()).addresses).toEqual([]);
      expect(await shopper.order(id)).toBeNull();
    },
  );
}
