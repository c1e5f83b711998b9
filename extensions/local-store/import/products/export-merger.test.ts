import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { expect, test } from "vitest";
import { attributeRecords } from "../../demo/catalog/attributes";
import { categoryRecords } from "../../demo/catalog/categories";
import { productRecords } from "../../demo/catalog/product-records";
import { PRODUCTS } from "../../demo/catalog/products";
import { describe } from "../report/summary";
import { openWorkshop } from "../testing/workshop";

const CATALOGUE = `sku,store_view_code,name,price,qty,special_price,special_price_to_date,weight,categories,color
MUG,,Mug,10,3,,,1.2340,Table,Red
JUG,,Jug,20,5,18,2999-03-04,,Table,
JUG,fr,Pichet 茶,,,,,,,
POT,,Pot,30,9,,,,Garden,
`;

/** Changes cells by SKU, or by `SKU/view`. Null removes the row. */
function edit(csv, changes = {}) {
  const rows = parse(csv, { bom: true, columns: true }).flatMap((row) => {
    const change = changes[[row.sku, row.store_view_code].filter(Boolean).join("/")];
    return change === null ? [] : { ...row, ...change };
  });
  return stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))] });
}

/** Since its export, this shop has sold its last mugs and renamed its jug. */
async function movedOn() {
  const shop = await openWorkshop();
  await shop.import(CATALOGUE);
  const csv = await shop.export();
  await shop.import("sku,name,qty\nMUG,,0\nJUG,Tall jug,");
  return { shop, csv };
}

const listed = ({ changes }, kind) =>
  changes.filter((one) => one.kind === kind).map(({ column, message }) => [column, message]);

test("imports only the edited cell, and says what it kept", async () => {
  const { shop, csv } = await movedOn();
  const before = await shop.products();
  const report = await shop.import(edit(csv, { POT: { price: "33" } }));

  expect(await shop.products()).toEqual(
    before.map((one) => (one.sku === "POT" ? { ...one, price: 3300 } : one)),
  );
  expect(report.products).toMatchObject({ created: 0, updated: 1, unchanged: 2 });
  expect(listed(report, "changed")).toEqual([["price", 'POT: "30.00" → "33.00"']]);
  expect(listed(report, "kept")).toEqual([
    ["qty", 'MUG stays "0", where the file has "3"'],
    ["name", 'JUG stays "Tall jug", where the file has "Jug"'],
  ]);
});

test("names a cell that both sides changed, and settles it as told", async () => {
  const { shop, csv } = await movedOn();
  const edited = edit(csv, { MUG: { qty: "50" }, JUG: { name: "Tall jug" }, POT: { qty: "1" } });
  expect(await shop.errorsOf(edited)).toEqual([
    expect.stringMatching(/row 2, column qty: conflict: .*"MUG" to "50".*changed it to "0"/),
  ]);
  expect((await shop.product("POT")).quantity).toBe(9);

  await shop.import(edited, { merge: "shop" });
  expect([await shop.product("MUG"), await shop.product("POT")]).toMatchObject([
    { quantity: 0 },
    { quantity: 1 },
  ]);
  await shop.import(edited, { merge: "file" });
  expect((await shop.product("MUG")).quantity).toBe(50);
});

test("applies an edit once, however often its file is imported", async () => {
  const { shop } = await movedOn();
  const csv = await shop.export();
  const restocked = { MUG: { qty: "3" } };
  await shop.import(edit(csv, restocked), { dryRun: true });
  await shop.import(edit(csv, { ...restocked, POT: { price: "25" } }));
  expect((await shop.product("MUG")).quantity).toBe(3);
  await shop.import("sku,qty\nMUG,0");

  const again = await shop.import(edit(csv, { ...restocked, POT: { price: "24" } }));
  expect(listed(again, "changed")).toEqual([["price", 'POT: "25.00" → "24.00"']]);
  expect(await shop.errorsOf(edit(csv, { MUG: { qty: "5" } }))).toEqual([
    expect.stringContaining("column qty: conflict"),
  ]);
  await shop.import(edit(await shop.export(), restocked));
  expect((await shop.product("MUG")).quantity).toBe(3);
});

test("warns of a cell that is back as exported after its edit was imported", async () => {
  const { shop, csv } = await movedOn();
  await shop.import(edit(csv, { POT: { price: "20" } }));
  expect((await shop.import(csv)).warnings.map(describe)).toEqual([
    expect.stringMatching(/column price: "POT" stays "20.00".*To go back to "30.00"/),
  ]);
  await shop.import(csv, { merge: "file" });
  expect([await shop.product("POT"), await shop.product("MUG")]).toMatchObject([
    { price: 3000 },
    { quantity: 0 },
  ]);
});

test("warns when a row that was added to an export is imported over its sales", async () => {
  const { shop, csv } = await movedOn();
  const { warnings } = await shop.import(edit(csv, { MUG: { export_checksums: "" } }));
  expect(warnings.map(describe)).toEqual([expect.stringContaining("stock from 0 to 3")]);
});

test("sees no edit in what a spreadsheet rewrites as it saves", async () => {
  const { shop, csv } = await movedOn();
  const saved = edit(csv, {
    MUG: { price: "10", weight: "1.234", is_in_stock: "TRUE" },
    JUG: { price: "20", special_price: "18", special_price_to_date: "3/4/2999" },
    "JUG/fr": { name: "Pichet ?" },
    POT: { price: "30" },
  });
  const report = await shop.import(saved.replaceAll("\n", "\r\n"));
  expect([report.errors, report.warnings, listed(report, "changed")]).toEqual([[], [], []]);
  expect(report.products).toMatchObject({ updated: 0, unchanged: 3 });
});

test("refuses a cell that Excel has cut short", async () => {
  const shop = await openWorkshop();
  const description = "long ".repeat(8000).trim();
  await shop.import(`sku,name,price,description\nA,Tome,5,${description}`);
  const cut = edit(await shop.export(), { A: { description: description.slice(0, 32767) } });
  expect(await shop.errorsOf(cut)).toEqual([expect.stringContaining("where Excel cuts")]);
});

test("follows added columns, removed columns, and a row copied for a new product", async () => {
  const { shop, csv } = await movedOn();
  const [mug] = parse(csv, { bom: true, columns: true });
  const { sku, qty, export_checksums } = mug;
  await shop.import(
    stringify(
      [
        { sku, qty, export_checksums, size: "L", allow_backorders: "1" },
        { sku: "CUP", qty, export_checksums, name: "Cup", price: "4" },
      ],
      {
        header: true,
        columns: "sku name price qty size allow_backorders export_checksums".split(" "),
      },
    ),
  );
  expect(await shop.product("MUG")).toMatchObject({
    quantity: 0,
    manageStock: false,
    attributes: { color: ["Red"], size: ["L"] },
  });
  expect((await shop.product("CUP")).quantity).toBe(3);
});

test("says that an emptied cell and a dropped attribute keep what is stored", async () => {
  const { shop, csv } = await movedOn();
  const edited = edit(csv, {
    MUG: { additional_attributes: "size=L" },
    JUG: { special_price: "" },
  });
  expect((await shop.import(edited)).warnings.map(describe)).toEqual([
    expect.stringMatching(/row 2, column additional_attributes: "MUG" keeps its color/),
    expect.stringMatching(/row 3, column special_price: .*was emptied.*__EMPTY__VALUE__/),
  ]);
  await shop.import(edit(csv, { JUG: { special_price: "__EMPTY__VALUE__" } }));
  expect((await shop.product("JUG")).specialPrice).toBeNull();
});

test("restores an export with replace, but puts no sold unit back on sale", async () => {
  const { shop, csv } = await movedOn();
  const { warnings } = await shop.import(csv, { replace: true });
  expect(warnings.map(describe)).toEqual([expect.stringMatching(/name: "JUG" goes back to "Jug"/)]);
  expect([await shop.product("MUG"), await shop.product("JUG")]).toMatchObject([
    { quantity: 0 },
    { name: "Jug" },
  ]);
});

test("lists what replace would remove, and merges the rest when told to", async () => {
  const { shop, csv } = await movedOn();
  const before = await shop.products();
  const fewer = edit(csv, { POT: null, "JUG/fr": null });
  const options = { replace: true, merge: "strict" };
  const preview = await shop.import(fewer, { ...options, dryRun: true });
  expect(listed(preview, "removed").map(([, message]) => message)).toEqual([
    'the product POT, "Pot"',
    "the values of JUG in fr",
    'the category "Garden"',
  ]);
  expect(listed(preview, "changed")).toEqual([]);
  expect(await shop.products()).toEqual(before);

  await shop.import(fewer, options);
  expect(await shop.products()).toEqual(before.slice(0, 2));
});

test("imports another shop's export whole, and refuses a damaged checksum", async () => {
  const { csv } = await movedOn();
  const other = await openWorkshop();
  await other.import("sku,name,price,qty\nMUG,Beaker,1,70");
  const { warnings } = await other.import(csv);
  expect(warnings.map(describe)).toEqual([expect.stringContaining("from another shop")]);
  expect(await other.product("MUG")).toMatchObject({ name: "Mug", quantity: 3 });
  expect(await other.errorsOf(edit(csv, { MUG: { export_checksums: "v1.abc" } }))).toEqual([
    expect.stringContaining("row 2, column export_checksums"),
  ]);
});

test.each([false, true])(
  "leaves the demo as it is, by its own export (replace: %s)",
  async (replace) => {
    const shop = await openWorkshop();
    const catalog = { categories: categoryRecords(), attributes: attributeRecords(), demo: true };
    await shop.store.write({ catalog: { ...catalog, products: productRecords(PRODUCTS) } });
    const csv = await shop.export();
    const { products, changes } = await shop.import(csv, { replace });
    expect(changes).toEqual([]);
    expect(products.unchanged).toBeGreaterThan(200);
    expect(products).toMatchObject({ created: 0, updated: 0, demoLeft: products.unchanged });
    expect(await shop.export()).toBe(csv);
  },
);

test("lists the changes to pages too, and counts those that stay", async () => {
  const shop = await openWorkshop();
  const head = "identifier,title,content,meta_title\n";
  await shop.import(`${head}a,A,One,\nb,B,Two,\nc,C,Three,`);
  const report = await shop.import(`${head}a,A,One,\nb,B,Deux,`, { replace: true, dryRun: true });
  expect(report.content).toMatchObject({ updated: 1, unchanged: 1, removed: 1 });
  expect(report.changes).toMatchObject([
    { kind: "removed", message: 'the page "c"' },
    { kind: "changed", row: 3, column: "content", message: 'the page "b": "Two" → "Deux"' },
  ]);
});
