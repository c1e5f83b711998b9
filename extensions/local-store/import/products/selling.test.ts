import { expect, onTestFinished, test, vi } from "vitest";
import sales from "~/config/sales";
import { ownOffer } from "../../catalog/read/offer";
import { describe } from "../report/summary";
import { openWorkshop } from "../testing/workshop";

/** Products A, B and so on, with these cells beside a name and a price. */
function sheetOf(...products) {
  const rows = products.map((cells, n) => ({
    sku: "ABC"[n],
    name: `Thing ${n}`,
    price: "5",
    ...cells,
  }));
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const line = (row) => columns.map((column) => `"${(row[column] ?? "").replaceAll('"', '""')}"`);
  return [columns, ...rows.map(line)].join("\n");
}

async function imported(sheet, options) {
  const shop = await openWorkshop();
  const { errors, warnings } = await shop.import(sheet, options);
  expect(errors).toEqual([]);
  return { shop, warnings: warnings.map(describe) };
}

const own = (column, toggle, value) => ({ [column]: value, [toggle]: "0" });
const STEPS = own("enable_qty_increments", "use_config_enable_qty_inc", "1");

test.each([
  [own("min_cart_qty", "use_config_min_sale_qty", "12"), { minQuantity: 12 }],
  [own("max_cart_qty", "use_config_max_sale_qty", "2"), { maxQuantity: 2 }],
  [{ ...STEPS, qty_increments: "12.0000" }, { quantityStep: 12 }],
  [{ qty_increments: "6" }, { quantityStep: 6 }],
  [own("out_of_stock_qty", "use_config_min_qty", "2"), { reservedQuantity: 2 }],
  [
    { allow_backorders: "1", out_of_stock_qty: "-5" },
    { manageStock: true, reservedQuantity: -5 },
  ],
  [
    { min_cart_qty: "1", max_cart_qty: "10000", qty_increments: "0", is_qty_decimal: "0" },
    { minQuantity: null, maxQuantity: null, quantityStep: null },
  ],
  [{ tax_class_name: "0", attribute_set_code: "Bag" }, { taxClass: "None" }],
  [{ special_price_to_date: "2030-12-24 00:30:00" }, { specialTo: "2030-12-24 00:30" }],
  [{ special_price_to_date: "12/24/30, 6:05 PM" }, { specialTo: "2030-12-24 18:05" }],
  [{ special_price_to_date: "2030-12-24T18:00:00+02:00" }, { specialTo: "2030-12-24 16:00" }],
  [{ special_price_to_date: "3/5/30, 12:00 AM" }, { specialTo: "2030-03-05" }],
  [{ special_price_to_date: "2030-12-24 23:59:59" }, { specialTo: "2030-12-24" }],
  [
    { special_price_from_date: "3/5/24", created_at: "1/2/24, 3:44\u202FPM" },
    { specialFrom: "2024-03-05" },
  ],
  [
    { categories: "Men > Tops, Women > Tops" },
    {
      categories: [
        ["Men", "Tops"],
        ["Women", "Tops"],
      ],
    },
  ],
  [
    { categories: "Men/Tops,Sale", attribute_set_code: "Default" },
    { categories: [["Men", "Tops"], ["Sale"]] },
  ],
])("honours %j without a word", async (cells, expected) => {
  const { shop, warnings } = await imported(sheetOf(cells));
  expect(warnings).toEqual([]);
  expect(await shop.product("A")).toMatchObject(expected);
});

test.each([
  ["special_price", { special_price: "0" }, /would give "A" away/, { specialPrice: null }],
  ["special_price", { special_price: "6" }, /isn't below its price/],
  ["price", { price: "0" }, /anyone gets it free/],
  ["qty", { qty: "-4" }, /negative quantity/],
  ["qty", { qty: "2.5" }, /only whole units/],
  ["qty", { product_type: "grouped", associated_skus: "B=1", qty: "4" }, /sells through its/],
  ["configurable_variations", { product_type: "configurable" }, /with no variants/],
  ["associated_skus", { product_type: "grouped" }, /with no members/],
  ["configurable_variations", { configurable_variations: "sku=B,size=S" }, /Make it configurable/],
  [
    "price",
    { product_type: "configurable", configurable_variations: "sku=B,size=S", price: "4" },
    /prices of its variants/,
  ],
  [
    "min_cart_qty",
    { min_cart_qty: "12", use_config_min_sale_qty: "1" },
    /set that to 0/,
    { minQuantity: null },
  ],
  ["min_cart_qty", { min_cart_qty: "2.5" }, /is read as 3/, { minQuantity: 3 }],
  ["min_cart_qty", { min_cart_qty: "5", max_cart_qty: "4" }, /can't be bought/],
  [
    "qty_increments",
    { qty_increments: "6", enable_qty_increments: "0" },
    /increments are off/,
    { quantityStep: null },
  ],
  [
    "out_of_stock_qty",
    { out_of_stock_qty: "-5", allow_backorders: "0" },
    /backorders/,
    { reservedQuantity: null },
  ],
  ["allow_backorders", { allow_backorders: "1" }, /whatever its quantity/, { manageStock: false }],
  ["is_qty_decimal", { is_qty_decimal: "1" }, /whole units only/],
  ["custom_options", { custom_options: "name=Monogram,required=1,price=5" }, /without its custom/],
  ["msrp_price", { msrp_price: "9.00" }, /suggested/],
  ["tax_class_name", { tax_class_name: "Books" }, /standard rate/],
  ["additional_attributes", { additional_attributes: "special_price=3" }, /only an attribute/],
  ["url_key", { url_key: "blue-bag-XL20" }, /capitals leads there/, { urlKey: "blue-bag-xl20" }],
  ["Supplier", { Supplier: "Acme" }, /is not imported/],
  [
    "special_price_from_date",
    { special_price_from_date: "3/5/24", attribute_set_code: "Bag" },
    /month first/,
    { specialFrom: "2024-03-05" },
  ],
  [
    "categories",
    { categories: "Default Category/Tools, Nails & Glue/Hammers" },
    /one category/,
    { categories: [["Tools, Nails & Glue", "Hammers"]] },
  ],
  [
    "categories",
    { categories: "Care > Scent, Soap & Oil > Unisex" },
    /one category/,
    { categories: [["Care", "Scent, Soap & Oil", "Unisex"]] },
  ],
  [
    "categories",
    { categories: "Ma boutique/Thé,Ma boutique", attribute_set_code: "Bag" },
    /Magento's root/,
    { categories: [["Thé"]] },
  ],
])("warns in the column %s of %j", async (column, cells, warning, expected = {}) => {
  const { shop, warnings } = await imported(sheetOf(cells, {}));
  expect(warnings).toEqual([expect.stringContaining(`row 2, column ${column}: `)]);
  expect(warnings[0]).toMatch(warning);
  expect(await shop.product("A")).toMatchObject(expected);
});

test("warns of two SKUs that differ only in case, in a file or against the shop", async () => {
  const { shop, warnings } = await imported(sheetOf({ sku: "mug" }, { sku: "MUG" }));
  expect(warnings).toEqual([expect.stringMatching(/row 3, column sku: "MUG" differs from "mug"/)]);
  const later = await shop.import(sheetOf({ sku: "Mug", name: "Third" }));
  expect(later.warnings.map(describe)).toEqual([expect.stringContaining('"Mug" differs from')]);
});

test("splits at a comma before a category that the shop has at its top", async () => {
  const { shop } = await imported(sheetOf({ categories: "Home & Garden" }));
  await shop.import(sheetOf({ categories: "Men > Tops, Home & Garden" }));
  expect((await shop.product("A")).categories).toEqual([["Men", "Tops"], ["Home & Garden"]]);
});

test("takes each first name of Magento's own export for a root", async () => {
  const exported = { product_websites: "base", created_at: "2016-03-05 10:00:00" };
  const { shop } = await imported(sheetOf({ ...exported, categories: "Retail/Tea,Trade/Bulk" }));
  expect((await shop.product("A")).categories).toEqual([["Tea"], ["Bulk"]]);
});

test("disables a product that is on no website, and names one that is only on some", async () => {
  const { shop, warnings } = await imported(
    sheetOf({}, { product_websites: "trade" }, { product_websites: "base,trade" }),
  );
  expect((await shop.products()).map(({ enabled }) => enabled)).toEqual([false, true, true]);
  expect(warnings).toEqual([
    expect.stringMatching(/row 2, column product_websites: "A" is on no website/),
    expect.stringMatching(/row 3, column product_websites: "B" is not on the website "base"/),
  ]);
});

test('gives the store view "default" to the first shop, or to all when it is the only row', async () => {
  const { shop } = await imported(
    "sku,store_view_code,name,price\nA,default,,4\nA,,Mug,5\nB,default,Jug,6\n",
  );
  expect(await shop.products()).toMatchObject([
    { sku: "A", storeView: null, price: 500 },
    { sku: "A", storeView: "en", price: 400 },
    { sku: "B", storeView: null, price: 600 },
  ]);
});

test("takes an option that the variations lack from the variants' own rows", async () => {
  const sheet = `sku,name,price,product_type,additional_attributes,configurable_variations
H,Hat,,configurable,,"sku=H-R,size=S|sku=H-B,size=S"
H-R,Red hat,9,,"ean=1,material=Felt,color=Red,size=S",
H-B,Blue hat,9,,"ean=2,material=Wool,color=Blue,size=S",
`;
  const { shop, warnings } = await imported(sheet);
  expect(warnings).toEqual([expect.stringMatching(/row 2.*"H" doesn't give color/)]);
  expect((await shop.products())[0].variants).toEqual([
    { sku: "H-R", selection: { size: "S", color: "Red" } },
    { sku: "H-B", selection: { size: "S", color: "Blue" } },
  ]);
  expect((await shop.import(sheet)).changes).toEqual([]);
});

test("lets no weight make a price a thousand times lower, and lists a new product's terms", async () => {
  const shop = await openWorkshop();
  expect(await shop.errorsOf(sheetOf({ price: "1.200", weight: "35.5" }))).toEqual([
    expect.stringContaining('column price: "1.200" is ambiguous'),
  ]);
  const { changes } = await shop.import(sheetOf({ price: "1,200", weight: "35.5", qty: "2" }), {
    dryRun: true,
  });
  expect(changes).toMatchObject([{ message: 'the product A, "Thing 0", price 1200.00, qty 2' }]);
});

test.each([
  ["sku,qty\nA,0", /column qty: "A" sells through its variants/],
  ["sku,product_online\nA,0", /column product_online: .*variants still sell in "Thing 2"/],
  ["sku,is_in_stock\nA,0", /column is_in_stock: .*variants still sell in "Thing 2"/],
  ["sku,categories\nA,Home/Lights", /"Lamps" is left empty.*\/home\/lamps.html/],
])("warns that the update %j does not do all that it seems to", async (update, warning) => {
  const { shop } = await imported(
    sheetOf(
      {
        product_type: "configurable",
        configurable_variations: "sku=B,size=S",
        qty: "0",
        categories: "Home/Lamps",
      },
      {},
      { product_type: "grouped", associated_skus: "B=1" },
    ),
  );
  expect((await shop.import(update)).warnings.map(describe)).toEqual([
    expect.stringMatching(warning),
  ]);
});

test("warns when replace leaves a counted product with no quantity", async () => {
  const { shop } = await imported(sheetOf({ qty: "3" }));
  const { warnings } = await shop.import(sheetOf({}), { replace: true });
  expect(warnings.map(describe)).toEqual([expect.stringContaining("will never run out")]);
});

test.each([
  ["2030-07-01 00:30", "2030-06-30T22:30Z"],
  ["2030-07-01", "2030-07-01T22:00Z"],
  ["2030-03-31", "2030-03-31T22:00Z"],
  ["2030-12-31", "2030-12-31T23:00Z"],
])("ends a special price until %s in Paris at %s", (specialTo, end) => {
  const zone = vi.spyOn(sales, "timeZone", "get").mockReturnValue("Europe/Paris");
  onTestFinished(() => zone.mockRestore());
  const minute = Date.parse(end) / 60_000;
  const at = (now) => ownOffer({}, { price: 25, specialPrice: 10, specialTo }, now);
  expect(at(minute - 1)).toMatchObject({ final: 10, changesAt: minute });
  expect(at(minute).final).toBe(25);
});

test("does not give away a product whose stored special price is 0", () => {
  expect(ownOffer({}, { price: 25, specialPrice: 0 }, 0).final).toBe(25);
});
