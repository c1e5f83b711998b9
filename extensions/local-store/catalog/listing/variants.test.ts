import fc from "fast-check";
import { expect, test } from "vitest";
import { configurable, shopsWith, simple } from "../../../../tests/support/catalog-shop";

const LISTING = `query ($search: String, $params: ListingParams) {
  products(search: $search, params: $params) {
    items { sku inStock price { final { amount } regular { amount } from } shownOptions { code value } }
    priceRange { min { amount } max { amount } }
    facets { code values { value count } } } }`;

const list = async (shop, params, search?) =>
  (await shop.query(LISTING, { params, search })).products;
const filtersOf = (chosen) => Object.entries(chosen).map(([code, values]) => ({ code, values }));
const cardOf = ({ sku, inStock, price, shownOptions }) =>
  [sku, price.from && "from", price.final.amount, !inStock && "sold out"]
    .concat(shownOptions?.map(({ value }) => value))
    .filter(Boolean)
    .join(" ");

const TABLEWARE = [
  ...configurable("mug", [
    [{ color: "Red", size: "S" }, { price: 1800 }],
    [{ color: "Red", size: "L" }, { price: 3000 }],
    [{ color: "Blue", size: "S" }, { price: 2000 }],
    [
      { color: "Tan", size: "L" },
      { price: 2800, inStock: false },
    ],
  ]),
  simple("bowl", { price: 2400, attributes: { size: ["L"] } }),
  {
    sku: "set",
    name: "set",
    type: "grouped",
    members: [
      { sku: "fork", quantity: 1 },
      { sku: "dish", quantity: 1 },
    ],
  },
  simple("fork", { price: 400, visibility: "none" }),
  simple("dish", { price: 5000, visibility: "none" }),
];

test("lists a product only if one variant meets every filter, and shows that variant", async () => {
  const { en, fr } = await shopsWith(TABLEWARE);
  const cards = async (chosen, rest = {}, search?, shop = en) =>
    (await list(shop, { filters: filtersOf(chosen), ...rest }, search)).items.map(cardOf);

  expect(await cards({})).toEqual(["mug from 1800", "bowl 2400", "set from 400"]);
  expect(await cards({ size: ["L"] }, { maxPrice: 2500 })).toEqual(["bowl 2400"]);
  expect(await cards({ size: ["L"], color: ["Blue"] })).toEqual([]);
  expect(await cards({ size: ["L"] }, { sort: "PRICE_ASC" })).toEqual([
    "bowl 2400",
    "mug 3000 Red L",
  ]);
  expect(await cards({ color: ["Tan"] })).toEqual(["mug 2800 sold out Tan L"]);
  expect(await cards({ color: ["Red"] })).toEqual(["mug from 1800 Red"]);
  expect(await cards({}, { minPrice: 2900 })).toEqual(["mug 3000 Red L", "set 5000"]);
  expect(await cards({}, { minPrice: 500, maxPrice: 1000 })).toEqual([]);
  expect(await cards({ size: ["L"] }, {}, "mug", fr)).toEqual(["mug 1500 Red L"]);
});

test("holds a widget's conditions against one variant, and sorts by its price", async () => {
  const { en } = await shopsWith(TABLEWARE);
  const { Catalog } = await en.loaders();
  const cards = async (all, rest = {}) =>
    (await Catalog.select({ where: { all }, limit: 10, ...rest })).map(cardOf);
  const large = { attribute: "size", values: ["l"] };

  expect(await cards([large, { price: { max: 2500 } }])).toEqual(["bowl 2400"]);
  expect(await cards([large, { attribute: "color", values: ["blue"] }])).toEqual([]);
  expect(await cards([large], { sort: "PRICE" })).toEqual(["bowl 2400", "mug 3000 Red L"]);
  expect(await cards([{ skus: ["mug"] }, { not: large }])).toEqual(["mug from 1800 Red S"]);
  expect(await cards([{ skus: ["mug"] }])).toEqual(["mug from 1800"]);
});

test("agrees with a plain filter on variants, in its cards, order, counts and range", async () => {
  const VALUES = ["x", "y", "z"];
  const some = fc.subarray(VALUES);
  const amount = fc.integer({ min: 1, max: 9 });
  const offers = fc.array(fc.record({ price: amount, inStock: fc.boolean() }), {
    minLength: 9,
    maxLength: 9,
  });
  const pairs = VALUES.flatMap((a) => VALUES.map((b) => ({ a, b })));
  const models = fc
    .sample(fc.record({ kept: fc.subarray(pairs), offers, c: some }), { seed: 1, numRuns: 60 })
    .map(({ kept, offers, c }, n) => ({
      sku: `p${n}`,
      c,
      kept,
      variants: (kept.length > 0 ? kept : [pairs[n % 9]]).map(({ a, b }, at) => ({
        ...offers[at],
        values: { a: [a], b: [b], c },
      })),
    }));
  const { en } = await shopsWith(
    models.flatMap(({ sku, c, kept, variants }) => {
      const own = variants.map(({ price, inStock }) => ({ price, inStock }));
      if (kept.length === 0) return [simple(sku, { ...own[0], attributes: variants[0].values })];
      const children = kept.map((selection, at) => [selection, own[at]]);
      return configurable(sku, children, { attributes: { c } });
    }),
  );
  const meets = ({ values }, chosen) =>
    Object.entries(chosen).every(
      ([code, wanted]) => !wanted.length || wanted.some((value) => values[code].includes(value)),
    );
  const best = (variants) =>
    variants.toSorted((a, b) => b.inStock - a.inStock || a.price - b.price)[0];

  const agrees = async (chosen, minPrice, span, sort) => {
    const maxPrice = minPrice + span;
    const shown = (filters) =>
      models.flatMap(({ sku, variants }) => {
        const inRange = variants.filter(({ price }) => price >= minPrice && price <= maxPrice);
        const variant = best(inRange.filter((each) => meets(each, filters)));
        return variant ? [[sku, variant.price, variant.inStock]] : [];
      });
    const params = { filters: filtersOf(chosen), minPrice, maxPrice, sort, pageSize: 100 };
    const { items, facets, priceRange } = await list(en, params);

    const sign = { RELEVANCE: 0, PRICE_ASC: 1, PRICE_DESC: -1 }[sort];
    expect(items.map(({ sku, price, inStock }) => [sku, price.final.amount, inStock])).toEqual(
      shown(chosen).sort((a, b) => sign * (a[1] - b[1])),
    );
    const second = await list(en, { ...params, page: 2, pageSize: 4 });
    expect(second.items).toEqual(items.slice(4, 8));
    for (const { sku, price, shownOptions } of items) {
      const link = Object.fromEntries(
        shownOptions?.map(({ code, value }) => [code, [value]]) ?? [],
      );
      const { variants } = models.find((model) => model.sku === sku);
      expect(best(variants.filter((each) => meets(each, link))).price).toBe(price.final.amount);
    }
    for (const { code, values } of facets) {
      for (const value of VALUES) {
        const count = values.find((each) => each.value === value)?.count ?? 0;
        expect(count).toBe(shown({ ...chosen, [code]: [value] }).length);
      }
    }
    const prices = models.flatMap(({ variants }) =>
      variants.filter((each) => meets(each, chosen)).map(({ price }) => price),
    );
    expect(priceRange).toEqual({
      min: { amount: Math.min(...prices) },
      max: { amount: Math.max(...prices) },
    });
  };
  const chosen = fc.oneof(fc.record({ a: some, b: some, c: some }), fc.constant({}));
  const sort = fc.constantFrom("RELEVANCE", "PRICE_ASC", "PRICE_DESC");
  await fc.assert(fc.asyncProperty(chosen, amount, amount, sort, agrees), {
    seed: 2,
    numRuns: 100,
  });
});
