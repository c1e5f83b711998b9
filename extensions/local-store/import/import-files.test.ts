import { expect, test } from "vitest";
import { openStore } from "../open-store";
import { openWorkshop } from "./testing/workshop";

const SHEET = "sku,name,price\nMUG,Blue mug,12.50\nJUG,Tall jug,30\n";
const skusOf = async (shop) => (await shop.products()).map(({ sku }) => sku);

test("makes visible, simple products of a sheet with only sku, name and price", async () => {
  const shop = await openWorkshop();
  expect(await shop.import(SHEET)).toMatchObject({
    committed: true,
    products: { created: 2, updated: 0 },
    errors: [],
    warnings: [],
  });
  expect(await shop.product("MUG")).toMatchObject({
    name: "Blue mug",
    price: 1250,
    urlKey: "blue-mug",
    type: "simple",
    visibility: "both",
    enabled: true,
    inStock: true,
  });
});

test("changes only prices with a sheet of sku and price", async () => {
  const shop = await openWorkshop();
  await shop.import(
    "sku,name,price,categories,qty,color,image,related_skus\nMUG,Mug,5,Table,3,Red,a.jpg,JUG\nJUG,Jug,9,,,,,\n",
  );
  const [mug, jug] = await shop.products();
  expect((await shop.import("sku,price\nMUG,6\n")).products).toMatchObject({ updated: 1 });
  expect(await shop.products()).toEqual([{ ...mug, price: 600 }, jug]);
});

test("keeps a value under a blank cell, and clears it under __EMPTY__VALUE__", async () => {
  const shop = await openWorkshop();
  await shop.import("sku,name,price,special_price,categories,color\nMUG,Mug,5,4,Table,Red\n");
  await shop.import("sku,name,special_price,categories\nMUG,,,\n");
  expect(await shop.product("MUG")).toMatchObject({ specialPrice: 400, categories: [["Table"]] });
  await shop.import(`sku,special_price,categories,color\nMUG${",__EMPTY__VALUE__".repeat(3)}\n`);
  const mug = await shop.product("MUG");
  expect([mug.name, mug.specialPrice, mug.categories, mug.attributes]).toEqual([
    "Mug",
    null,
    [],
    {},
  ]);
});

test("lists every bad cell once, by row and column, and changes nothing", async () => {
  const shop = await openWorkshop();
  await shop.import(SHEET);
  const before = await shop.products();
  const errors = await shop.errorsOf(
    "Spring list\nSKU,Name,Price\nMUG,Renamed,1\nA,Cup,abc\n\nB,,4\n,Lost,4\nMUG,Again,2\nC,Pot,12,50\nD,#REF!,-3\n",
  );
  expect(errors).toEqual([
    expect.stringMatching(/^sheet.csv row 4, column Price: "abc" is not a number/),
    expect.stringMatching(/^sheet.csv row 6, column Name: "B" has no name/),
    expect.stringMatching(/^sheet.csv row 7, column SKU: every row needs a SKU/),
    expect.stringMatching(/^sheet.csv row 8, column SKU: "MUG" is already on row 3\./),
    expect.stringMatching(/^sheet.csv row 9: "50" is past the last column/),
    expect.stringMatching(/^sheet.csv row 10, column Name: #REF! is left by a formula/),
    expect.stringMatching(/^sheet.csv row 10, column Price: "-3" is negative/),
  ]);
  expect(await shop.products()).toEqual(before);
});

test("takes several files as one change, and names the file at fault", async () => {
  const shop = await openWorkshop();
  const files = { "about.html": "<p>Hello</p>", "a.csv": SHEET };
  expect(await shop.errorsOf({ ...files, "b.csv": "sku,price\nJUG,1\n" })).toEqual([
    expect.stringMatching(/^b.csv row 2, column sku: "JUG" is already on row 3 of a.csv/),
  ]);
  expect(await shop.store.isEmpty()).toBe(true);

  await shop.import({ ...files, "b.csv": "sku;store_view_code;name\nJUG;fr;Pichet\n" });
  expect(await shop.product("JUG", "fr")).toMatchObject({ name: "Pichet" });
  expect(await shop.contents()).toHaveLength(1);
});

test("changes nothing when a file turns out to be broken after many good rows", async () => {
  const shop = await openWorkshop();
  const rows = Array.from({ length: 3000 }, (_, n) => `P${n},Product ${n},1\n`).join("");
  await expect(shop.import(`sku,name,price\n${rows}X,"Unclosed,1\nY,Y,1\n`)).rejects.toThrow(
    /row 3002: a quote/,
  );
  expect(await shop.store.isEmpty()).toBe(true);
});

test("counts in a dry run what would change, and changes nothing", async () => {
  const shop = await openWorkshop();
  await shop.import(SHEET);
  const report = await shop.import("sku,name,price\nMUG,Mug,1\nPOT,Pot,2\n", {
    dryRun: true,
    replace: true,
  });
  expect(report).toMatchObject({
    committed: false,
    products: { created: 1, updated: 1, removed: 1 },
  });
  expect(await skusOf(shop)).toEqual(["MUG", "JUG"]);
});

test("replaces only the kinds that the files hold", async () => {
  const shop = await openWorkshop();
  await shop.import({ "a.csv": SHEET, "old.html": "<p>Old</p>" });
  await shop.import({ "footer.html": "<p>Foot</p>" }, { as: "block" });
  await shop.import({ "new.html": "<p>New</p>" }, { replace: true });
  expect(await skusOf(shop)).toEqual(["MUG", "JUG"]);
  await shop.import("sku,name,price\nPOT,Pot,2\n", { replace: true });
  expect(await skusOf(shop)).toEqual(["POT"]);
  expect((await shop.contents()).map(({ identifier }) => identifier)).toEqual(["footer", "new"]);
});

test.each([
  ["sku,name,price\n", /no products below it/],
  ["sku,product_type\nKIT,bundle\n", /would empty the catalogue/],
])("refuses to replace the catalogue with nothing: %j", async (sheet, message) => {
  const shop = await openWorkshop();
  await shop.import(SHEET);
  await expect(shop.import(sheet, { replace: true })).rejects.toThrow(message);
  expect(await skusOf(shop)).toEqual(["MUG", "JUG"]);
});

test("reports progress, while another connection still reads the former catalogue", async () => {
  const shop = await openWorkshop();
  await shop.import(SHEET);
  const reader = await openStore({ dataDir: shop.dataDir });
  const rows = Array.from({ length: 2000 }, (_, n) => `P${n},${"x".repeat(200)}${n},1\n`).join("");
  const shares = [];
  let meanwhile;
  const onProgress = ({ step, share }) => {
    if (step === "reading") shares.push(share);
    if (share > 0.5) meanwhile ??= reader.readProducts()[Symbol.asyncIterator]();
    if (share > 0.5) meanwhile.first ??= meanwhile.next();
  };
  await shop.import(`sku,name,price\n${rows}`, { onProgress, replace: true });
  expect((await meanwhile.first).value.sku).toBe("MUG");
  await meanwhile.return();
  await reader.close();
  expect(shares.length).toBeGreaterThan(4);
  expect(shares).toEqual(shares.toSorted());
  expect(shares.at(-1)).toBe(1);
});
