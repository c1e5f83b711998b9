import fc from "fast-check";
import { expect, test } from "vitest";
import { configurable, openShops, shopsWith, simple } from "../../../../tests/support/catalog-shop";

const LISTING = `query ($params: ListingParams) { products(params: $params) {
  total pageCount items { sku } priceRange { min { amount } max { amount } }
  facets { code label values { value label count selected } } } }`;

const list = async (shop, params) => (await shop.query(LISTING, { params })).products;
const skusOf = (items) => items.map(({ sku }) => sku);
const countsOf = ({ facets }) =>
  Object.fromEntries(
    facets.map(({ code, values }) => [code, values.map(({ value, count }) => `${value} ${count}`)]),
  );

const WARDROBE = [
  ...configurable("tee", [[{ color: "Red", size: "L" }], [{ color: "Blue", size: "S" }]], {
    name: "Zip 10",
    categories: [["Men", "Tops"], ["Men"]],
  }),
  simple("cap", {
    name: "écharpe",
    price: 500,
    categories: [["Men", "Hats"]],
    attributes: { color: ["Red"], sale: ["Yes"], ean: ["1"] },
  }),
  simple("bag", {
    name: "Zip 9",
    price: 4000,
    categories: [["Bags"]],
    attributes: { color: ["Green"] },
  }),
  simple("secret", { visibility: "search", categories: [["Unlisted"]] }),
];

test("counts a category's products once, with its descendants', and leaves empty ones out of the menu", async () => {
  const { en } = await shopsWith(WARDROBE);
  const { categories } = await en.query(`{ categories {
    id name productCount children { path ancestors { name } } products { items { sku } } } }`);
  expect(categories).toMatchObject([
    {
      id: "1000001",
      productCount: 2,
      children: [
        { path: "/men/tops.html", ancestors: [{ name: "Men" }] },
        { path: "/men/hats.html" },
      ],
      products: { items: [{ sku: "tee" }, { sku: "cap" }] },
    },
    { name: "Bags", productCount: 1 },
  ]);
  expect(await en.query("{ category(id: 3) { name } }")).toEqual({ category: null });
});

test("counts a facet's values without its own filter, and ignores unknown codes", async () => {
  const { en } = await shopsWith(WARDROBE);
  const filters = [
    { code: "color", values: ["Red", "Mauve"] },
    { code: "utm_source", values: ["mail"] },
  ];
  const listing = await list(en, { filters });
  expect(skusOf(listing.items)).toEqual(["tee", "cap"]);
  expect(countsOf(listing)).toEqual({
    color: ["Blue 1", "Green 1", "Red 2", "Mauve 0"],
    size: ["L 1"],
    sale: ["Yes 1"],
  });
});

test("filters by price in the shop's currency, and labels common facets in its language", async () => {
  const { fr } = await shopsWith(WARDROBE);
  const listing = await list(fr, { minPrice: 250, maxPrice: 500 });
  expect(skusOf(listing.items)).toEqual(["tee", "cap"]);
  expect(listing.priceRange).toEqual({ min: { amount: 250 }, max: { amount: 2000 } });
  expect(listing.facets.map(({ label }) => label)).toEqual(["Couleur", "Taille", "Promotion"]);
});

test.each([
  ["RELEVANCE", ["tee", "cap", "bag"]],
  ["NEWEST", ["bag", "cap", "tee"]],
  ["NAME", ["cap", "bag", "tee"]],
  ["PRICE_ASC", ["cap", "tee", "bag"]],
  ["PRICE_DESC", ["bag", "tee", "cap"]],
])("pages through the order %s", async (sort, expected) => {
  const { en } = await shopsWith(WARDROBE);
  const pages = await Promise.all([1, 2, 3].map((page) => list(en, { sort, page, pageSize: 2 })));
  expect(pages.map(({ items }) => skusOf(items))).toEqual([
    expected.slice(0, 2),
    expected.slice(2),
    [],
  ]);
  expect(pages[2]).toMatchObject({ total: 3, pageCount: 2 });
});

test("names the parameter that is out of range", async () => {
  const { en } = await openShops();
  await expect(list(en, { page: 0 })).rejects.toThrow("page must be 1 or more, but is 0.");
  await expect(list(en, { pageSize: 101 })).rejects.toThrow("pageSize must be from 1 to 100");
  await expect(list(en, { minPrice: 1.5 })).rejects.toThrow("whole number of minor units");
  expect(await list(en, {})).toMatchObject({ total: 0, pageCount: 0, priceRange: null });
});

test("offers no facet for an attribute that differs on every product", async () => {
  const { en } = await shopsWith(
    Array.from({ length: 60 }, (_, n) =>
      simple(`p${n}`, { attributes: { serial: [`S${n}`], lot: [`L${n % 2}`], origin: ["Wales"] } }),
    ),
  );
  expect(countsOf(await list(en, {}))).toEqual({ lot: ["L0 30", "L1 30"] });
});

test("agrees with a plain filter on random catalogues and choices", async () => {
  const values = fc.subarray(["x", "y", "z"]);
  const attributes = fc.record({ a: values, b: values, c: values });
  const price = fc.integer({ min: 1, max: 9 });
  const products = fc
    .sample(fc.record({ attributes, price }), { seed: 1, numRuns: 80 })
    .map((own, n) => simple(`p${n}`, own));
  const { en } = await shopsWith(products);

  const agrees = async (chosen, minPrice) => {
    const filters = Object.entries(chosen).map(([code, values]) => ({ code, values }));
    const passing = (ignored?) =>
      products.filter(
        ({ price, attributes }) =>
          price >= minPrice &&
          filters.every(
            ({ code, values }) =>
              code === ignored ||
              !values.length ||
              values.some((value) => attributes[code].includes(value)),
          ),
      );
    const listing = await list(en, { filters, minPrice, pageSize: 100 });
    expect(skusOf(listing.items)).toEqual(skusOf(passing()));
    for (const { code, values } of listing.facets) {
      for (const { value, count } of values) {
        expect(count).toBe(
          passing(code).filter(({ attributes }) => attributes[code].includes(value)).length,
        );
      }
    }
  };
  await fc.assert(fc.asyncProperty(attributes, price, agrees), { seed: 2, numRuns: 60 });
});

test("selects listed products by a widget's conditions", async () => {
  const { en } = await shopsWith(WARDROBE);
  const { Catalog } = await en.loaders();
  const select = async (where, rest = {}) =>
    skusOf(await Catalog.select({ where, limit: 10, ...rest }));
  expect(await select({ skus: ["bag", "secret", "tee", "nope"] })).toEqual(["tee", "bag"]);
  expect(await select({ categoryIds: ["1000001", "12"] }, { sort: "SKU" })).toEqual(["cap", "tee"]);
  expect(
    await select({
      all: [{ attribute: "color", values: ["red"] }, { not: { price: { max: 500 } } }],
    }),
  ).toEqual(["tee"]);
  expect(
    await select({ any: [{ attribute: "nope", values: ["1"] }, { price: { min: 4000 } }] }),
  ).toEqual(["bag"]);
  expect(await select(undefined, { sort: "PRICE", descending: true, limit: 2 })).toEqual([
    "bag",
    "tee",
  ]);
});

test("puts the departments in the menu before the categories that products are also in", async () => {
  const { en } = await shopsWith([
    simple("a", { categories: [["Men"], ["Sale"], ["Bags"]] }),
    simple("b", { categories: [["Women"], ["New"]] }),
    simple("c", { categories: [["Bags"]] }),
  ]);
  const { categories } = await en.query("{ categories { name } }");
  expect(categories.map(({ name }) => name)).toEqual(["Men", "Women", "Bags", "Sale", "New"]);
});

test("shows a product in the colour that the listing is filtered on", async () => {
  const photo = (path) => ({ mainImage: { path, label: null } });
  const variants = [
    [{ color: "Blue" }, photo("blue.jpg")],
    [{ color: "Red" }, photo("red.jpg")],
    [{ color: "Tan" }],
  ];
  const { en } = await shopsWith(configurable("tee", variants, photo("tee.jpg")));
  const query = `query ($params: ListingParams) {
    products(params: $params) { items { image { src } shownOption { value } } } }`;
  const shown = async (...values) =>
    (await en.query(query, { params: { filters: [{ code: "color", values }] } })).products.items;

  expect(await shown("Tan", "Red")).toEqual([
    { image: { src: "/media/red.jpg" }, shownOption: { value: "Red" } },
  ]);
  expect(await shown("Tan")).toEqual([{ image: { src: "/media/tee.jpg" }, shownOption: null }]);
});
