import { expect, test } from "vitest";
import { configurable, openShops, shopsWith, simple } from "../../tests/support/catalog-shop";

const page = (identifier) => ({ kind: "page", identifier, storeView: null, row: 1, content: "Hi" });
const record = (sku, values?) => ({ ...simple(sku, values), storeView: null, row: 1 });
const listed = async (shop) =>
  (await shop.query("{ products { items { sku } } }")).products.items.map(({ sku }) => sku);

async function recordsOf(store) {
  const records = [];
  for await (const found of store.readProducts()) records.push(found);
  return records;
}

test("lists every bad record by row and field, and changes nothing", async () => {
  const { store, write } = await shopsWith([simple("A")]);
  const before = await recordsOf(store);
  const { committed, catalog } = await write([
    { sku: "A", price: 1 },
    { sku: "B", name: "B" },
    { sku: "A", price: 2 },
    {
      sku: "C",
      name: "C",
      type: "configurable",
      variants: [{ sku: "nope", selection: { size: "S" } }],
    },
    { sku: "D", storeView: "fr", name: "D" },
  ]);
  expect(committed).toBe(false);
  expect(catalog.errors.map(({ row, field }) => `${row} ${field}`)).toEqual([
    "2 price",
    "3 sku",
    "4 variants",
    "5 sku",
  ]);
  expect(await recordsOf(store)).toEqual(before);
});

test("keeps neither products nor pages when one of the two is refused", async () => {
  const { store } = await openShops();
  await store.write({ catalog: { products: [record("A")] }, content: { records: [page("a//b")] } });
  await store.write({
    catalog: { products: [record("A", { price: null })] },
    content: { records: [page("ok")] },
  });
  expect(await store.isEmpty()).toBe(true);
});

test("changes nothing when the source fails half-way, or the change is not confirmed", async () => {
  const { store } = await openShops();
  async function* products() {
    for (let n = 0; n < 600; n++) yield record(`p${n}`);
    throw new Error("The disk went away.");
  }
  await expect(store.write({ catalog: { products: products() } })).rejects.toThrow("went away");
  const dryRun = await store.write({ catalog: { products: [record("A")] }, confirm: () => false });
  expect(dryRun).toMatchObject({ committed: false, catalog: { created: 1 } });
  expect(await store.isEmpty()).toBe(true);
});

test("updates by SKU: an absent field keeps its value, and null clears it", async () => {
  const { store, write } = await shopsWith([
    simple("A", { specialPrice: 5, weight: 2, attributes: { a: ["1"], b: ["2"] } }),
  ]);
  const { catalog } = await write([
    { sku: "A", name: "Renamed", specialPrice: null, attributes: { a: [] } },
  ]);
  expect(catalog).toMatchObject({ created: 0, updated: 1 });
  const [stored] = await recordsOf(store);
  expect(stored).toMatchObject({
    name: "Renamed",
    urlKey: "a",
    price: 1000,
    specialPrice: null,
    weight: 2,
  });
  expect(stored.attributes).toEqual({ b: ["2"] });
});

test("replaces the catalogue: what is not named goes, and the file gives the order", async () => {
  const { en, fr, store, write } = await shopsWith([
    simple("A", { categories: [["Old"]] }),
    simple("B"),
    { sku: "B", storeView: "fr", name: "Bé" },
    simple("C"),
  ]);
  expect(await listed(en)).toEqual(["A", "B", "C"]);
  expect((await write([simple("C"), simple("B")], { replace: true })).catalog.removed).toBe(1);
  expect(await listed(en)).toEqual(["C", "B"]);
  expect(await en.visit("/old.html")).toBeNull();
  expect(await fr.query('{ product(sku: "B") { name } }')).toEqual({ product: { name: "B" } });
  await write([], { replace: true });
  expect([await listed(en), await store.isEmpty()]).toEqual([[], false]);
});

test("reads back records that make the same catalogue", async () => {
  const first = await shopsWith([
    ...configurable("T", [[{ size: "S" }, { quantity: 3 }]], {
      categories: [["A", "B"]],
      relatedSkus: ["T-S"],
    }),
    { sku: "T", storeView: "fr", name: "Té" },
  ]);
  const records = await recordsOf(first.store);
  expect(records).toHaveLength(3);
  expect(await recordsOf((await shopsWith(records)).store)).toEqual(
    records.map((one) => ({ ...one, createdAt: expect.any(String) })),
  );
});

test("removes the demo's pages with its products, and keeps the merchant's", async () => {
  const { en, store, write, writeContent } = await openShops();
  await store.write({
    catalog: { products: [record("demo")], demo: true },
    content: { records: [page("story")], demo: true },
  });
  await writeContent([page("terms")]);
  expect((await write([simple("A")])).catalog.demoProductsLeft).toBe(1);
  expect(await en.visit("/story")).toBe("cmsPage story");
  await write([simple("A")], { replace: true });
  expect([await en.visit("/story"), await en.visit("/terms")]).toEqual([null, "cmsPage terms"]);
});

test("applies two simultaneous writes one after the other", async () => {
  const { en, write } = await openShops();
  const many = (prefix) => Array.from({ length: 300 }, (_, n) => simple(`${prefix}${n}`));
  await Promise.all([write(many("a")), write(many("b"))]);
  expect(await en.query("{ products { total } }")).toEqual({ products: { total: 600 } });
});
