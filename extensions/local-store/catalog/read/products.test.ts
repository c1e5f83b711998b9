import { expect, onTestFinished, test, vi } from "vitest";
import { configurable, openShops, shopsWith, simple } from "../../../../tests/support/catalog-shop";

const PRICE = "price { final { amount currency } regular { amount } from }";
const product = async (shop, sku, fields) =>
  (await shop.query(`query ($sku: String!) { product(sku: $sku) { ${fields} } }`, { sku })).product;
const finalPrice = async (shop, sku) => (await product(shop, sku, PRICE)).price.final.amount;

test("shows a product with its photos, attributes, breadcrumbs and related products", async () => {
  const main = { path: "catalog/a b#1.jpg", label: "Front" };
  const { en } = await shopsWith([
    simple("A", {
      name: "Tea & Cake™",
      description: "<p>Baked&nbsp;daily.</p><script>alert(1)</script><p>{{widget id=1}}Fresh</p>",
      categories: [["Food"], ["Food", "Cakes"]],
      mainImage: main,
      additionalImages: [main, { path: "catalog/back.jpg", label: null }],
      attributes: { flour_type: ["Rye", "Spelt"], cost: ["3"], sale: ["No"] },
      relatedSkus: ["off", "B", "missing", "A"],
    }),
    simple("B", { type: "virtual" }),
    simple("off", { enabled: false }),
  ]);
  const fields = `name path metaDescription description { childNodes } shortDescription { raw }
    gallery { src label } attributes { label values } breadcrumbs { path } related { sku type }`;
  const { description, ...found } = await product(en, "A", fields);
  expect(found).toEqual({
    name: "Tea & Cake™",
    path: "/tea-and-cake.html",
    metaDescription: "Baked daily. Fresh",
    shortDescription: null,
    gallery: [
      { src: "/media/catalog/a%20b%231.jpg", label: "Front" },
      { src: "/media/catalog/back.jpg", label: null },
    ],
    attributes: [{ label: "Flour type", values: ["Rye", "Spelt"] }],
    breadcrumbs: [{ path: "/food.html" }, { path: "/food/cakes.html" }],
    related: [{ sku: "B", type: "VIRTUAL" }],
  });
  expect(JSON.stringify(description)).toContain("daily");
  expect(JSON.stringify(description)).not.toContain("alert");
});

test("prices a configurable product from its cheapest variant in stock", async () => {
  const { en } = await shopsWith(
    configurable("T", [
      [{ size: "XL", color: "Red" }, { price: 3000 }],
      [
        { size: "S", color: "Red" },
        { price: 2500, specialPrice: 2000 },
      ],
      [
        { size: "M", color: "Paisley" },
        { price: 500, quantity: 0 },
      ],
      [
        { size: "L", color: "Blue" },
        { price: 100, enabled: false },
      ],
    ]),
  );
  const found = await product(
    en,
    "T",
    `${PRICE} options { label values { value swatch } } variants { sku inStock }`,
  );
  expect(found.price).toMatchObject({
    final: { amount: 2000 },
    regular: { amount: 2500 },
    from: true,
  });
  expect(found.options).toMatchObject([
    { label: "Size", values: [{ value: "S" }, { value: "M" }, { value: "XL" }] },
    {
      label: "Color",
      values: [
        { value: "Paisley", swatch: null },
        { value: "Red", swatch: "#c8372d" },
      ],
    },
  ]);
  expect(found.variants).toEqual([
    { sku: "T-XL-Red", inStock: true },
    { sku: "T-S-Red", inStock: true },
    { sku: "T-M-Paisley", inStock: false },
  ]);
  expect(await product(en, "T-S-Red", "sku")).toBeNull();
});

test("lists a grouped product's members, and hides one that has none to sell", async () => {
  const group = (sku, members) => ({ sku, name: sku, type: "grouped", members });
  const { en } = await shopsWith([
    group("set", [
      { sku: "cup", quantity: 2 },
      { sku: "pot", quantity: 1 },
    ]),
    group("empty", [{ sku: "off", quantity: 1 }]),
    simple("cup", { price: 400, visibility: "none" }),
    simple("pot"),
    simple("off", { enabled: false }),
  ]);
  expect(await product(en, "set", `${PRICE} members { sku defaultQuantity }`)).toMatchObject({
    price: { final: { amount: 400 }, from: true },
    members: [
      { sku: "cup", defaultQuantity: 2 },
      { sku: "pot", defaultQuantity: 1 },
    ],
  });
  expect(await product(en, "empty", "sku")).toBeNull();
});

test("counts stock only where it is managed", async () => {
  const { en } = await shopsWith([
    simple("uncounted"),
    simple("unmanaged", { quantity: 0, manageStock: false }),
    simple("last", { quantity: 1 }),
    simple("none", { quantity: 0 }),
    simple("withdrawn", { quantity: 5, inStock: false }),
    ...configurable("gone", [[{ size: "S" }, { quantity: 0 }]]),
  ]);
  const { items } = (await en.query("{ products { items { sku inStock } } }")).products;
  expect(items).toHaveLength(6);
  expect(items.filter(({ inStock }) => inStock).map(({ sku }) => sku)).toEqual([
    "uncounted",
    "unmanaged",
    "last",
  ]);
});

test("starts and ends a special price at midnight UTC, with no write or restart", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2030-05-31T23:59:59Z") });
  onTestFinished(() => void vi.useRealTimers());
  const special = { specialPrice: 600, specialFrom: "2030-06-01", specialTo: "2030-06-02" };
  const { en } = await shopsWith([
    simple("A", special),
    simple("dearer", { specialPrice: 5000 }),
    ...configurable("T", [[{ size: "S" }, special]]),
  ]);
  const seenAt = async (time) => {
    vi.setSystemTime(new Date(time));
    const { products } = await en.query("{ products(params: { maxPrice: 700 }) { total } }");
    const { variants } = await product(en, "T", `variants { ${PRICE} }`);
    return [await finalPrice(en, "A"), variants[0].price.final.amount, products.total];
  };
  expect(await seenAt("2030-05-31T23:59:59Z")).toEqual([1000, 1000, 0]);
  expect(await seenAt("2030-06-01T00:00:00Z")).toEqual([600, 600, 2]);
  expect(await seenAt("2030-06-02T23:59:59Z")).toEqual([600, 600, 2]);
  expect(await seenAt("2030-06-03T00:00:00Z")).toEqual([1000, 1000, 0]);
  expect(await finalPrice(en, "dearer")).toBe(1000);
});

test("gives each shop its own values, field by field, and its own currency", async () => {
  const { en, fr } = await shopsWith(
    [
      simple("A", { name: "Cup", metaTitle: "A cup", attributes: { glaze: ["Matt"] } }),
      { sku: "A", storeView: "fr_fr", name: "Gobelet", price: 3000 },
      { sku: "A", storeView: "fr", name: "Tasse", urlKey: "tasse" },
      simple("B"),
      { sku: "B", storeView: "fr", enabled: false },
    ],
    {
      attributes: [
        {
          code: "glaze",
          label: "Glaze",
          storeViews: { fr: { label: "Émail", values: { Matt: "Mat" } } },
        },
      ],
    },
  );
  expect(
    await product(
      fr,
      "A",
      `name metaTitle ${PRICE} attributes { label values } alternates { path }`,
    ),
  ).toMatchObject({
    name: "Tasse",
    metaTitle: "A cup",
    price: { final: { amount: 1500, currency: "EUR" } },
    attributes: [{ label: "Émail", values: ["Mat"] }],
    alternates: [{ path: "/cup.html" }, { path: "/tasse.html" }],
  });
  expect(await finalPrice(en, "A")).toBe(1000);
  expect(await product(fr, "B", "sku")).toBeNull();
  expect(await product(en, "B", "alternates { shopId }")).toEqual({
    alternates: [{ shopId: "en" }],
  });
});

test("converts to a currency with no decimals, past 32 bits, and rounds halves up", async () => {
  const stores = {
    en: { url: "/en", locale: "en-GB", currency: "GBP" },
    fr: { url: "/fr", locale: "vi-VN", currency: "VND" },
  };
  const shops = await openShops({
    stores,
    currencies: { base: "USD", rates: { GBP: 1.005, VND: 25_000 } },
  });
  await shops.write([simple("A", { price: 100 }), simple("car", { price: 20_000_000 })]);
  expect(await finalPrice(shops.en, "A")).toBe(101);
  expect(await finalPrice(shops.fr, "car")).toBe(5_000_000_000);
});

test("refuses to start when a shop's currency has no rate", async () => {
  await expect(openShops({ currencies: { base: "USD", rates: {} } })).rejects.toThrow(
    /shop "fr" sells in EUR.*config\/currencies\.ts/,
  );
});

test("keeps the lines of a description that has no tags, and leaves HTML as it is", async () => {
  const { en } = await shopsWith([
    simple("A", {
      description: "Oak\nWidth < 5 cm\n\nOiled",
      shortDescription: "<p>One\nline</p>",
    }),
  ]);
  const found = await product(
    en,
    "A",
    "description { childNodes } shortDescription { childNodes }",
  );
  expect(JSON.stringify(found.description)).toMatch(
    /"p".*"Oak".*"br".*"Width < 5 cm".*"p".*"Oiled"/,
  );
  expect(JSON.stringify(found.shortDescription)).not.toContain('"br"');
});
