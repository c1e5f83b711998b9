import fc from "fast-check";
import { expect, test } from "vitest";
import { configurable, shopsWith, simple } from "../../../../tests/support/catalog-shop";

const PRODUCTS = [
  simple("mat", {
    name: "Yoga Mat",
    description: "<p class='promo'>Fits under a <b>jack</b>et.</p><p>Caf&eacute; proof</p>",
  }),
  simple("shell", { name: "Storm Shell", categories: [["Men", "Jackets"]] }),
  ...configurable("MJ-01", [[{ color: "Blue" }], [{ color: "Red" }]], { name: "Rain Jacket" }),
  simple("pot", { name: "Teapot", attributes: { material: ["Stoneware"] } }),
  { sku: "pot", storeView: "fr", name: "Théière Cœur" },
  simple("tea", { name: "緑茶セット Чай" }),
  simple("listed", {
    name: "Listed Jacket",
    visibility: "catalog",
    categories: [["Men", "Jackets"]],
  }),
  simple("found", { name: "Spare Battery", visibility: "search" }),
];

async function search(shop, text) {
  const { products } = await shop.query(
    "query ($text: String) { products(search: $text) { items { sku } } }",
    { text },
  );
  return products.items.map(({ sku }) => sku);
}

test("ranks a name above a category, and a category above a description", async () => {
  const { en } = await shopsWith(PRODUCTS);
  expect(await search(en, "jacket")).toEqual(["MJ-01", "shell", "mat"]);
  expect(await search(en, "JACKETS")).toEqual(["MJ-01", "shell", "mat"]);
});

test("needs every word, wherever each is found", async () => {
  const { en } = await shopsWith(PRODUCTS);
  expect(await search(en, "blue jacket")).toEqual(["MJ-01"]);
  expect(await search(en, "a jacket for men")).toEqual(["shell"]);
  expect(await search(en, "rain's jacket")).toEqual(["MJ-01"]);
  expect(await search(en, "stoneware")).toEqual(["pot"]);
  expect(await search(en, "batteries")).toEqual(["found"]);
  expect(await search(en, "stoneware jacket")).toEqual([]);
  expect(await search(en, "promo")).toEqual([]);
});

test("ignores case and accents, in each shop's own language", async () => {
  const { en, fr } = await shopsWith(PRODUCTS);
  expect(await search(fr, "THEIERE coeur")).toEqual(["pot"]);
  expect(await search(en, "théière")).toEqual([]);
  expect(await search(en, "cafe")).toEqual(["mat"]);
  expect(await search(en, "téapot".normalize("NFD"))).toEqual(["pot"]);
  expect(await search(en, "緑茶")).toEqual(["tea"]);
  expect(await search(en, "ЧАЙ")).toEqual(["tea"]);
});

test("finds a product by its SKU or a variant's, however it is punctuated", async () => {
  const { en } = await shopsWith(PRODUCTS);
  expect(await search(en, "mj01")).toEqual(["MJ-01"]);
  expect(await search(en, "MJ-01-Red")).toEqual(["MJ-01"]);
});

test("suggests products from the start of a word", async () => {
  const { en } = await shopsWith(PRODUCTS);
  const suggest = async (text, limit = 6) => {
    const source =
      "query ($text: String!, $limit: Int!) { suggestions(text: $text, limit: $limit) { sku } }";
    return (await en.query(source, { text, limit })).suggestions.map(({ sku }) => sku);
  };
  expect(await suggest("rain ja")).toEqual(["MJ-01"]);
  expect(await suggest("stonew")).toEqual(["pot"]);
  expect(await suggest("s", 1)).toEqual(["shell"]);
  expect(await suggest(" ")).toEqual([]);
});

test("reads quotes, operators and very long input as plain text", async () => {
  const { en } = await shopsWith(PRODUCTS);
  for (const text of [
    '"yoga',
    "yoga*",
    "-yoga",
    "(yoga) AND ^mat",
    "yoga\0",
    "yoga ".repeat(100_000),
  ]) {
    expect(await search(en, text)).toEqual(["mat"]);
  }
  for (const text of [
    "*",
    '""',
    "%",
    "yoga OR teapot",
    "terms:yoga",
    "n_yoga",
    "z".repeat(100_000),
  ]) {
    expect(await search(en, text)).toEqual([]);
  }
  const answers = async (text) => void expect(await search(en, text)).toBeInstanceOf(Array);
  await fc.assert(fc.asyncProperty(fc.string({ unit: "binary" }), answers), {
    seed: 1,
    numRuns: 150,
  });
});

test("forgets a product's former name", async () => {
  const { en, write } = await shopsWith(PRODUCTS);
  expect(await search(en, "storm")).toEqual(["shell"]);
  await write([{ sku: "shell", name: "Gale Shell" }]);
  expect([await search(en, "storm"), await search(en, "gale")]).toEqual([[], ["shell"]]);
});

test("finds a hyphenated word written as one, and a T-shirt by any of its names", async () => {
  const { en } = await shopsWith([
    simple("a", { name: "Gobi Tee" }),
    simple("b", { name: "Plain T-Shirt" }),
    simple("c", { name: "Oxford Shirt" }),
    simple("d", { name: "Wifi Speaker" }),
  ]);
  for (const text of ["t-shirt", "T shirts", "tshirt", "tee-shirt", "tees"]) {
    expect((await search(en, text)).toSorted(), text).toEqual(["a", "b"]);
  }
  expect(await search(en, "gobi t-shirt")).toEqual(["a"]);
  expect(await search(en, "wi-fi")).toEqual(["d"]);
});
