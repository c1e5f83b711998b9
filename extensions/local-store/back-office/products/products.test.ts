import { expect, onTestFinished, test } from "vitest";
import { configurable, shopsWith, simple } from "../../../../tests/support/catalog-shop";
import { openDatabase } from "../../database/open";
import { Products } from "./products";
import { countSoldOut } from "./stock";

const FR = { id: "fr", magentoStoreCode: "fr", locale: "fr-FR" };

async function open(records) {
  const shops = await shopsWith(records);
  const db = await openDatabase({ dataDir: shops.dataDir });
  onTestFinished(() => db.destroy());
  const products = new Products(db, [FR], "USD");
  const search = (query, more = {}) => products.search({ query, page: 1, ...more });
  return {
    ...shops,
    db,
    products,
    search,
    found: async (query, more = {}) => (await search(query, more)).items.map(({ sku }) => sku),
    fields: async (shop?) => (await products.read("1", shop))!.fields,
    /** Edits the first product, from what it holds now. */
    async edit(changes, shop?) {
      const { sku, fields } = (await products.read("1", shop))!;
      const edits = Object.entries(changes).map(([field, to]) => ({
        sku,
        field,
        from: fields[field],
        to,
      }));
      return products.save(edits, shop);
    },
  };
}

test("finds any product by part of a name or SKU, whatever the case and accents", async () => {
  const { found } = await open([
    ...configurable("TEE", [[{ size: "S" }, { name: "Small tee" }]], { name: "Tee" }),
    simple("CUP-10", { name: "Crème cup", enabled: false }),
    simple("CUP-1", { name: "100% cup" }),
    { sku: "CUP-1", storeView: "fr", name: "Écuelle" },
  ]);
  expect(await found("CREME")).toEqual(["CUP-10"]);
  expect(await found("cup ecu")).toEqual(["CUP-1"]);
  expect(await found("cup-1")).toEqual(["CUP-1", "CUP-10"]);
  expect(await found("ee-s")).toEqual(["TEE-S"]);
  expect(await found("%")).toEqual([]);
  expect(await found("")).toEqual(["TEE", "CUP-10", "CUP-1", "TEE-S"]);
  expect(await found("", { filter: "disabled" })).toEqual(["CUP-10"]);
});

test("follows later writes, and gives the last page for one past the end", async () => {
  const many = Array.from({ length: 30 }, (_, n) => simple(`P${n}`));
  const { db, found, search, write } = await open(many);
  expect(await search("", { page: 9 })).toMatchObject({ total: 30, page: 2, items: { length: 5 } });

  await write([{ sku: "P3", name: "Teapot", quantity: 0 }]);
  expect(await found("teapot", { filter: "sold-out" })).toEqual(["P3"]);
  expect(await countSoldOut(db)).toBe(1);
  await write([simple("P7"), simple("NEW")], { replace: true });
  expect(await search("")).toMatchObject({ total: 2, items: [{ sku: "P7" }, { sku: "NEW" }] });
});

test("keeps a sale that came between opening a product and saving its name", async () => {
  const { db, products, fields } = await open([simple("A", { quantity: 5 })]);
  await db.updateTable("products").set({ quantity: 4 }).execute();
  expect(
    await products.save([{ sku: "A", field: "name", from: "A", to: " Tom &amp; Co " }]),
  ).toEqual([]);
  expect(await fields()).toMatchObject({ name: "Tom &amp; Co", quantity: "4", urlKey: "a" });
});

test("saves nothing over a value that has changed since it was shown", async () => {
  const { products, fields } = await open([simple("A", { quantity: 4 })]);
  const problems = await products.save([
    { sku: "A", field: "name", from: "A", to: "Mug" },
    { sku: "A", field: "quantity", from: "5", to: "15" },
    { sku: "A", field: "price", from: "9.00", to: "8" },
    { sku: "GONE", field: "price", from: "9.00", to: "8" },
  ]);
  expect(problems).toMatchObject([
    { field: "quantity", current: "4", message: expect.stringContaining("from 5 to 4") },
    { field: "price", current: "10.00" },
    { sku: "GONE", message: '"GONE" is no longer in the catalogue.' },
  ]);
  expect(await fields()).toMatchObject({ name: "A", quantity: "4", price: "10.00" });
});

test("reads a price as people type it", async () => {
  const { edit, fields } = await open([simple("A")]);
  const typed = {
    "12,50": "12.50",
    "$13.5": "13.50",
    "1 299,00": "1299.00",
    "1,299.90 USD": "1299.90",
  };
  for (const [price, stored] of Object.entries(typed)) {
    expect(await edit({ price })).toEqual([]);
    expect((await fields()).price).toBe(stored);
  }
});

test("names the field and the cause of each refusal", async () => {
  const { edit, fields } = await open([
    simple("A", { specialFrom: "2030-05-01" }),
    simple("B", { urlKey: "chosen" }),
    simple("C", { name: "Derived" }),
  ]);
  const before = await fields();
  const refusals = [
    ["price", "1,299", /ambiguous/],
    ["price", "1.299", /more decimals/],
    ["price", "12.5051", /more decimals/],
    ["price", "€12", /prices are in USD/],
    ["price", "-1", /negative/],
    ["price", "", /Give it a price/],
    ["name", " \u0007", /name/],
    ["quantity", "lots", /not a number/],
    ["specialTo", "2030-04-30", /before it starts on 2030-05-01/],
    ["urlKey", "Chosen", /^\/chosen.html is also the URL of the product "B"/],
    ["urlKey", "derived", /^\/derived.html is already the URL of the product "C"/],
    ["photos", '[{"path":"../store.sqlite","label":null}]', /leads out/],
    ["photos", "nonsense", /can't be read/],
  ] as const;
  for (const [field, text, cause] of refusals) {
    expect(await edit({ [field]: text })).toEqual([
      { sku: "A", field, message: expect.stringMatching(cause) },
    ]);
  }
  expect(await fields()).toEqual(before);
});

test("redirects the former URL key", async () => {
  const { edit, en } = await open([simple("A")]);
  await edit({ urlKey: "Blue Mug" });
  expect(await en.visit("/a.html")).toBe("301 /blue-mug.html");
});

test("edits a shop's own value where it is kept, and a blank goes back to the default", async () => {
  const { edit, fields, products, fr, en } = await open([
    simple("A"),
    { sku: "A", storeView: "fr_fr", name: "Tasse" },
  ]);
  const nameIn = async (shop) => (await (await shop.loaders()).Catalog.product("A")).name;
  expect((await products.read("1"))!.overriddenIn).toMatchObject({ name: ["fr"], price: [] });

  await edit({ name: "Bol", price: "7" }, FR);
  expect([await nameIn(en), await nameIn(fr)]).toEqual(["A", "Bol"]);
  expect([(await fields()).price, (await fields(FR)).price]).toEqual(["10.00", "7.00"]);
  await edit({ name: "" }, FR);
  expect(await nameIn(fr)).toBe("A");
});

test("says why shoppers don't see a special price or a quantity", async () => {
  const { edit, products } = await open([simple("A", { inStock: false, specialTo: "2001-01-01" })]);
  await edit({ specialPrice: "5", quantity: "3" });
  expect((await products.read("1"))!.notes).toEqual({
    specialPrice: "Not shown, because it ended on 2001-01-01.",
    quantity: "Not sold, because it is marked as sold out.",
  });
});

test("refuses the URL of a page, in the shops that show that page", async () => {
  const { edit, writeContent } = await open([simple("MUG")]);
  await writeContent([
    { kind: "page", identifier: "care.html", title: "Care", storeView: "en", content: "<p>Hi</p>" },
  ]);
  expect(await edit({ urlKey: "care" })).toMatchObject([
    { field: "urlKey", message: expect.stringContaining('the URL of the page "Care"') },
  ]);
  expect(await edit({ urlKey: "care" }, FR)).toEqual([]);
});
