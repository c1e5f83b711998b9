import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openWorkshop } from "../import/testing/workshop";

const PIECES = [
  `= + - @ ' " , ; | / \\ & ＝ . é 茶 🫖 a B 0 7`.split(" "),
  ["=1+1", "&amp;", "&trade;", "<b>", ",size=", "sku=", "a b", "#N/A", "007", "1.5E+12", "\\,"],
  ["__EMPTY__VALUE__", "Default Category", "no_selection", "1/2", "MAR1", "true"],
].flat();
const joined = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((all) => all.join(""));
const sku = joined(PIECES);
const line = joined([...PIECES, "a\u00A0:", "5\u202F€"]);
const html = joined([...PIECES, "a\n=b", "a\t@b"]);
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 3 });
const lines = (minLength = 0) => fc.uniqueArray(line, { minLength, maxLength: 3 });
const skus = fc.uniqueArray(sku, { maxLength: 3 });
const price = fc.oneof(fc.nat(1e9), fc.constant(1234));
const code = fc.constantFrom("size", "color", "care_2");

const scoped = {
  description: maybe(html),
  shortDescription: maybe(html),
  metaTitle: maybe(line),
  metaDescription: maybe(line),
  enabled: maybe(fc.boolean()),
  visibility: maybe(fc.constantFrom("none", "catalog", "search", "both")),
  specialPrice: maybe(price.filter(Boolean)),
  specialFrom: maybe(fc.constant("2030-01-02")),
  specialTo: maybe(fc.constantFrom("2030-03-04", "2030-03-04 18:30")),
  attributes: fc.dictionary(code, lines(1)),
};
const photos = fc.uniqueArray(
  fc.record({
    path: fc
      .tuple(
        fc.constantFrom("catalog/product/", "catalog/product/a/b/", "catalog/product/media/", "x/"),
        joined([..."a,;=é'\"|&%", "b c"]),
      )
      .map(([folder, name]) => `${folder}${name}.jpg`),
    label: maybe(line),
  }),
  { selector: ({ path }) => path, maxLength: 4 },
);
const product = fc.record({
  ...scoped,
  sku,
  name: line,
  price,
  photos,
  categories: fc.array(lines(1), { maxLength: 2 }),
  quantity: maybe(fc.constantFrom(-3, 0, 1.234, 1500)),
  weight: maybe(fc.constantFrom(0.5, 12.345, 1e-7)),
  reservedQuantity: maybe(fc.constantFrom(-2, 1.234)),
  minQuantity: maybe(fc.constant(6)),
  maxQuantity: maybe(fc.constant(60)),
  quantityStep: maybe(fc.constant(3)),
  inStock: fc.boolean(),
  manageStock: fc.boolean(),
  taxClass: maybe(line),
  relatedSkus: skus,
  upsellSkus: skus,
  crossSellSkus: skus,
  french: maybe(fc.record({ ...scoped, name: maybe(line), price: maybe(price) })),
});

/** Each product is also the variant of one parent, and the member of another. */
function recordsOf(seed) {
  const unique = fc.uniqueArray(product, {
    selector: ({ sku }) => sku,
    minLength: 80,
    maxLength: 80,
  });
  const [products] = fc.sample(unique, { seed, numRuns: 1 });
  return products.flatMap(
    ({ french, photos: [mainImage = null, ...additionalImages], ...rest }, n) => {
      const { sku, name } = rest;
      const parent = { storeView: null, row: n, name };
      return [
        { ...rest, storeView: null, row: n, mainImage, additionalImages },
        ...(french ? [{ ...french, sku, storeView: "fr", row: n, urlKey: `thé-${n}` }] : []),
        {
          ...parent,
          sku: `parent ${n}`,
          type: "configurable",
          variants: [{ sku, selection: { size: name, color: sku } }],
          optionLabels: { size: name },
        },
        { ...parent, sku: `group ${n}`, type: "grouped", members: [{ sku, quantity: n / 8 }] },
      ];
    },
  );
}

test.each([
  [1, "USD"],
  [2, "USD"],
  [3, "JPY"],
  [4, "KWD"],
])(
  "imports back the same awkward catalogue, with no formula (seed %i, %s)",
  async (seed, currency) => {
    const [first, second] = [await openWorkshop(currency), await openWorkshop(currency)];
    const written = await first.store.write({ catalog: { products: recordsOf(seed) } });
    expect(written.catalog.errors).toEqual([]);
    const products = await first.products();
    const csv = await first.export();

    expect(
      parse(csv, { bom: true })
        .flat()
        .filter((cell) => /^[\s=+\-@＝]/.test(cell)),
    ).toEqual([]);
    for (const shop of [second, first]) {
      expect(await shop.errorsOf(csv)).toEqual([]);
      expect(await shop.products()).toEqual(products);
    }
    expect((await first.import(csv, { replace: true })).changes).toEqual([]);
  },
);

test("guards the texts that a spreadsheet would respell as numbers or dates", async () => {
  const shop = await openWorkshop();
  await shop.import('sku,name,price,weight,related_skus\nMAR1,1/2,3,0.5,"100,200"\n100,5%,3,,');
  expect(parse(await shop.export(), { bom: true, columns: true })).toMatchObject([
    { sku: "'MAR1", name: "'1/2", price: "3.00", weight: "0.5", related_skus: "'100,200" },
    { sku: "100", name: "'5%" },
  ]);
});

test("writes plain cells for a plain product, and guards a formula and a barcode", async () => {
  const shop = await openWorkshop();
  await shop.import("sku,name,price,categories\n4006381333931,=SUM(A1),12.5,Table/Mugs\n");
  expect(parse(await shop.export(), { bom: true, columns: true })).toMatchObject([
    {
      sku: "'4006381333931",
      name: "'=SUM(A1)",
      price: "12.50",
      categories: "Default Category/Table/Mugs",
      visibility: "Catalog, Search",
    },
  ]);
});
