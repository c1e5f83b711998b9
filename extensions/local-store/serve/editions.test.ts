import { expect, test, vi } from "vitest";
import { configurable, shopsWith, simple } from "../../../tests/support/catalog-shop";
import { loadEdition } from "./edition";

vi.mock("./edition", { spy: true });

const PRICES =
  "{ products(params: { sort: PRICE_ASC }) { items { sku price { final { amount } } } } }";
const prices = async (shop) =>
  (await shop.query(PRICES)).products.items.map(({ sku, price }) => `${sku} ${price.final.amount}`);

test("shows another connection's write on the very next request", async () => {
  const { en, write } = await shopsWith([
    simple("A"),
    simple("B"),
    ...configurable("T", [[{ size: "S" }]]),
  ]);
  expect(await prices(en)).toEqual(["A 1000", "B 1000", "T 1000"]);
  await write([
    { sku: "T-S", price: 5 },
    { sku: "B", visibility: "none" },
    simple("C", { price: 7 }),
  ]);
  expect(await Promise.all([prices(en), prices(en)])).toEqual(
    Array(2).fill(["T 5", "C 7", "A 1000"]),
  );
});

test("serves the former catalogue while a write is under way", async () => {
  const { en, store } = await shopsWith([simple("A")]);
  let meanwhile;
  await store.write({
    catalog: { products: [{ sku: "A", storeView: null, row: 1, price: 1 }] },
    confirm: async () => Boolean((meanwhile = await prices(en))),
  });
  expect([meanwhile, await prices(en)]).toEqual([["A 1000"], ["A 1"]]);
});

test("shows new categories and labels beside the products that it already holds", async () => {
  const { en, write } = await shopsWith([
    simple("A", { attributes: { fit: ["Slim"] } }),
    simple("B"),
  ]);
  await prices(en);
  await write([{ sku: "B", categories: [["New"]] }], {
    attributes: [{ code: "fit", label: "Cut" }],
  });
  expect(
    await en.query("{ categories { name productCount } products { facets { label } } }"),
  ).toEqual({
    categories: [{ name: "New", productCount: 1 }],
    products: { facets: [{ label: "Cut" }] },
  });
});

test("falls back on the former catalogue while a reload drags on", async () => {
  const { en, write } = await shopsWith([simple("A")]);
  await prices(en);
  await write([{ sku: "A", price: 1 }]);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  vi.mocked(loadEdition).mockImplementationOnce((...args) => held.then(() => loadEdition(...args)));
  expect(await prices(en)).toEqual(["A 1000"]);
  release();
  await expect.poll(() => prices(en), { timeout: 10_000 }).toEqual(["A 1"]);
});

test("fails the request whose reload fails, and recovers on the next", async () => {
  const { en } = await shopsWith([simple("A")]);
  vi.mocked(loadEdition).mockRejectedValueOnce(new Error("The disk went away."));
  await expect(prices(en)).rejects.toThrow("went away");
  expect(await prices(en)).toEqual(["A 1000"]);
});
