import { expect, test } from "vitest";
import { openWorkshop } from "../testing/workshop";

/** One product, with these cells beside its SKU, name and price. */
function sheetOf(cells) {
  const row = { sku: "A", name: "Thing", price: "5", ...cells };
  const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
  return `${Object.keys(row)}\n${Object.values(row).map(quote)}\n`;
}

test.each([
  [{ categories: "Default Category/Movies\\/Series" }, { categories: [["Movies/Series"]] }],
  [
    { categories: ",Default Category/Men/Tops,,Default Category" },
    { categories: [["Men", "Tops"]] },
  ],
  [
    { category: "Pots &amp; pans / Iron, Sale" },
    { categories: [["Pots & pans", "Iron"], ["Sale"]] },
  ],
  [{ categories: "Default Category/Ages > 3" }, { categories: [["Ages > 3"]] }],
  [{ name: " Heat&trade;  > &amp;lt; R&D " }, { name: "Heat™ > &lt; R&D" }],
  [{ description: "<p>1 &lt; 2</p>" }, { description: "<p>1 &lt; 2</p>" }],
  [{ url_key: "/My Thing" }, { urlKey: "my-thing" }],
  [{ url_key: "Théière_2.html" }, { urlKey: "théière_2" }],
  [{ price: "$1,299.00" }, { price: 129900 }],
  [{ product_online: "0E+00" }, { enabled: false }],
  [{ name: "Tall\u00A0jug&nbsp;!" }, { name: "Tall jug\u00A0!" }],
  [{ price: "19.990000" }, { price: 1999 }],
  [{ special_price_from_date: "2/3/19, 10:42 AM" }, { specialFrom: "2019-02-03 10:42" }],
  [
    { product_online: "2", visibility: "Search" },
    { enabled: false, visibility: "search" },
  ],
  [{ manage_stock: "0", use_config_manage_stock: "1" }, { manageStock: true }],
  [{ manage_stock: "0", use_config_manage_stock: "0" }, { manageStock: false }],
  [{ allow_backorders: "2", use_config_manage_stock: "1" }, { manageStock: false }],
  [{ related_skus: "B,C,D", related_position: "2,3,1" }, { relatedSkus: ["D", "B", "C"] }],
  [{ "Weight (kg)": "0.25" }, { weight: 0.25 }],
  [
    { additional_attributes: "use=Gym|Yoga,care=Wash, then dry", "Attribute: Lid type": "Cork" },
    { attributes: { use: ["Gym", "Yoga"], care: ["Wash, then dry"], lid_type: ["Cork"] } },
  ],
  [
    { additional_attributes: 'size="12"" wide",use="a,b=c"|"d"' },
    { attributes: { size: ['12" wide'], use: ["a,b=c", "d"] } },
  ],
])("reads %j", async (cells, expected) => {
  const shop = await openWorkshop();
  expect(await shop.errorsOf(sheetOf(cells))).toEqual([]);
  expect(await shop.product("A")).toMatchObject(expected);
});

test.each([
  ["sku", "4.00638E+12", /spreadsheet has rounded/],
  ["price", "12 €", /is in €, but the catalogue's prices are in USD/],
  ["description", "<div>".repeat(201), /more than 200 levels/],
  ["currency", "EUR", /not the catalogue's currency/],
  ["product_type", "simpel", /"simpel" is not understood/],
  ["special_price_to_date", "2030-02-30", /is not a date/],
  ["special_price_to_date", "47848", /serial number/],
  ["url_key", "https://shop.example/a.html", /whole URL/],
  ["store_view_code", "en,fr", /not the code of one store view/],
  ["categories", `,${"a/".repeat(30)}`, /categories deep/],
  ["configurable_variations", "sku=B", /has no option/],
  ["configurable_variations", "sku=B,size=S|sku=C,size=S", /are both "S"/],
  ["configurable_variations", "sku=B,size=S|sku=C,color=Red", /"B" has no color/],
  ["configurable_variations", "sku=B,size=S", /"B" does not exist/],
  ["associated_skus", "B=some", /not a SKU and a quantity/],
])("refuses the %s %j, and names its column", async (column, text, message) => {
  const shop = await openWorkshop();
  const errors = await shop.errorsOf(sheetOf({ [column]: text }));
  expect(errors).toEqual([expect.stringContaining(`row 2, column ${column}: `)]);
  expect(errors[0]).toMatch(message);
});

test("links variants and members, whether they come before or after their parent", async () => {
  const shop = await openWorkshop();
  await shop.import(`sku,product_type,name,price,configurable_variations,configurable_variation_labels,associated_skus
TEE-S,simple,Tee S,10,,,
TEE,configurable,Tee,,"sku=TEE-S,size=S|sku=TEE-M,size=M",size=Fit,
SET,grouped,Set,,,,"TEE-M=2.0000,TEE-S"
TEE-M,virtual,Tee M,11,,,
`);
  expect(await shop.product("TEE")).toMatchObject({
    optionLabels: { size: "Fit" },
    variants: [
      { sku: "TEE-S", selection: { size: "S" } },
      { sku: "TEE-M", selection: { size: "M" } },
    ],
  });
  expect((await shop.product("SET")).members).toEqual([
    { sku: "TEE-M", quantity: 2 },
    { sku: "TEE-S", quantity: 0 },
  ]);
});

test("keeps a store view's values apart, and warns of a view that no shop shows", async () => {
  const shop = await openWorkshop();
  const { warnings } = await shop.import(
    "sku,store_view_code,name,price\nA,,Mug,5\nA,FR-fr,Tasse,\nA,de_de,Becher,6\n",
  );
  expect(await shop.products()).toMatchObject([
    { storeView: null, name: "Mug", price: 500 },
    { storeView: "de_de", name: "Becher", price: 600 },
    { storeView: "fr_fr", name: "Tasse", price: null },
  ]);
  expect(warnings).toMatchObject([{ kind: "unused-store-view", row: 4 }]);
});

test("skips a type that isn't sold, with its translations and its place in a group", async () => {
  const shop = await openWorkshop();
  const report = await shop.import(`sku,store_view_code,product_type,name,price,associated_skus
KIT,,bundle,Kit,,
KIT,fr,,Lot,,
PDF,,downloadable,Guide,3,
A,,simple,Mug,5,
SET,,grouped,Set,,"PDF=1,A=1"
`);
  expect(report.warnings.map(({ kind, row }) => [kind, row])).toEqual([
    ["unsold-type", 2],
    ["unsold-type", 4],
  ]);
  expect(await shop.products()).toMatchObject([{ sku: "A" }, { members: [{ sku: "A" }] }]);
});

test("keeps an unknown column away from shoppers, and says that it wasn't read", async () => {
  const shop = await openWorkshop();
  const { warnings } = await shop.import(
    "sku,name,price,Supplier,Price (old),Notes,attribute_set_code\nA,Mug,5,Acme,9,,Default\n",
  );
  expect(warnings.map(({ message }) => message)).toEqual([
    'the column "Supplier" is not imported.',
    'the column "Price (old)" is not imported.',
  ]);
  const mug = await shop.product("A");
  expect([mug.price, mug.attributes]).toEqual([500, {}]);
});

test("reads a sheet whose columns are named in French", async () => {
  const shop = await openWorkshop();
  const sheet = `Réf.;Désignation;Prix de vente;Prix promo;Catégorie;Qté;Marque;Matière
A;Théière;1 234,50;999,00;Cuisine > Thé;3;Iwa;Fonte`;
  expect((await shop.import(Buffer.from(sheet, "latin1"))).warnings).toEqual([]);
  expect(await shop.product("A")).toMatchObject({
    name: "Théière",
    price: 123450,
    specialPrice: 99900,
    categories: [["Cuisine", "Thé"]],
    quantity: 3,
    attributes: { marque: ["Iwa"], matière: ["Fonte"] },
  });
});
