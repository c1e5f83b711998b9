import { expect, onTestFinished, test } from "vitest";
import { temporaryFolder } from "../../../tests/support/temporary-folder";
import { register } from "../customers/credentials";
import { Wishlists } from "../customers/wishlists";
import { openDatabase } from "../database/open";
import { createStore } from "../open-store";
import { scopesOf } from "../serve/connection";
import { Carts } from "./cart/carts";

async function shopOf(count: number) {
  const db = await openDatabase({ dataDir: await temporaryFolder() });
  onTestFinished(() => db.destroy());
  const skus = Array.from({ length: count }, (_, index) => `P${index}`);
  const products = skus.map((sku, row) => ({ sku, name: sku, price: 100, storeView: null, row }));
  await createStore(db).write({ catalog: { products } });
  const customer = { email: "ada@example.com", firstName: "Ada", lastName: "Byron" };
  return { db, skus, products, token: await register(db, customer, "Correct horse 7") };
}

test("a merge drops no line, and the cart then takes more only of what it holds", async () => {
  const { db, skus, token } = await shopOf(102);
  const shop = { id: "en", locale: "en", currency: "USD", magentoStoreCode: "en" };
  const carts = new Carts({ ...scopesOf([shop], { base: "USD", rates: {} })[0], db });
  const items = skus.map((sku) => ({ sku, parent: null, quantity: 1 }));
  const own = { id: "own", token };
  await carts.add(own, items.slice(0, 100));
  await carts.add({ id: "guest", token: null }, [items[100]]);
  await carts.merge("guest", own);

  expect((await carts.add(own, [items[100]])).lines[100]).toMatchObject({ quantity: 2 });
  await expect(carts.add(own, [items[101]])).rejects.toThrow("CART_FULL");
});

test("a deleted product gives up its place in a full wishlist", async () => {
  const { db, skus, products, token } = await shopOf(201);
  const { id: customerId } = await db
    .selectFrom("customers")
    .select("id")
    .executeTakeFirstOrThrow();
  const wished = skus.slice(0, 200).map((sku) => ({ customerId, sku, addedAt: "2020" }));
  await db.insertInto("wishlistItems").values(wished).execute();
  const wishlists = new Wishlists(db);
  await expect(wishlists.add(token, "P200")).rejects.toThrow("LIST_FULL");

  await createStore(db).write({ catalog: { products: products.slice(1), replace: true } });
  await wishlists.add(token, "P200");
  expect((await wishlists.skus(token)).sort()).toEqual(skus.slice(1).sort());
});
