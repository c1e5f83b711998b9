import { expect, test } from "vitest";
import { configurable, shopsWith, simple } from "../../../tests/support/catalog-shop";

/** A shop, and a function that gives what a write makes it drop from its caches. */
async function watchedShop() {
  const shops = await shopsWith([
    simple("A", { categories: [["Mugs"]] }),
    simple("B", { categories: [["Mugs"]] }),
    ...configurable("T", [[{ size: "S" }]]),
  ]);
  const look = () => shops.en.query("{ categories { name } }");
  await look();
  const { Cache } = (await shops.en.context()).services;
  const dropped = [];
  Cache.onInvalidate((targets) => void dropped.push(...targets));
  const droppedBy = async (write) => {
    expect((await write).committed).toBe(true);
    await look();
    return dropped.splice(0);
  };
  return { ...shops, droppedBy };
}

test("names the product whose price changed, and no other", async () => {
  const { write, droppedBy } = await watchedShop();
  expect(await droppedBy(write([{ sku: "B", price: 1 }]))).toEqual([{ key: "product", id: "B" }]);
});

test("names a configurable product when its variant changes", async () => {
  const { write, droppedBy } = await watchedShop();
  expect(await droppedBy(write([{ sku: "T-S", price: 1 }]))).toEqual([{ key: "product", id: "T" }]);
});

test("names a block by its identifier and by its id in Magento", async () => {
  const { writeContent, droppedBy } = await watchedShop();
  expect(
    await droppedBy(writeContent([{ kind: "block", identifier: "promo", sourceId: "7" }])),
  ).toEqual([
    { key: "block", id: "promo" },
    { key: "block", id: "7" },
  ]);
});

test("drops everything when a category is added, since every page has the menu", async () => {
  const { write, droppedBy } = await watchedShop();
  expect(await droppedBy(write([{ sku: "B", categories: [["Bowls"]] }]))).toEqual([{}]);
});
