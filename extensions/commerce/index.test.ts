import { expect, test, vi } from "vitest";
import { bootExtensions, shopsWith, simple } from "../../tests/support/catalog-shop";
import commerce, { defineBackend } from "./index";

const backend = (name) =>
  defineBackend({ name, connect: async () => ({ forRequest: () => ({}) }) });

test("refuses to start with no backend, or with two", async () => {
  await expect(bootExtensions([commerce()])).rejects.toThrow(/no backend.*localStore\(\)/);
  await expect(bootExtensions([commerce(), backend("one"), backend("two")])).rejects.toThrow(
    /"one".*"two" is a backend too/,
  );
});

test("asks the backend once for all the products of a query, and not for unused details", async () => {
  const { en } = await shopsWith([simple("A"), simple("B")]);
  const real = (await en.context()).services.DI;
  const products = vi.spyOn(real.Catalog, "products");
  const details = vi.spyOn(real.Catalog, "productDetails");
  const { Catalog, Content } = real;
  const spied = defineBackend({
    name: "spied",
    connect: async () => ({ forRequest: () => ({ Catalog, Content }) }),
  });
  const shop = (await bootExtensions([spied, commerce()]))("en");

  await shop.query(
    '{ a: product(sku: "A") { name } b: product(sku: "B") { name } c: product(sku: "A") { path } }',
  );
  expect(products.mock.calls).toEqual([[["A", "B"]]]);
  expect(details).not.toHaveBeenCalled();
  await shop.query("{ products { items { metaTitle gallery { src } } } }");
  expect(details.mock.calls).toEqual([[["A", "B"]]]);
});
