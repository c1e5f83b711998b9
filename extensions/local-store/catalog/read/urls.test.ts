import { expect, test } from "vitest";
import { shopsWith, simple } from "../../../../tests/support/catalog-shop";

test("matches products and categories, and nothing that the shop hides", async () => {
  const { en } = await shopsWith([
    simple("A", { name: "Crème Brûlée", categories: [["Movies/Series"], ["Чай"]] }),
    simple("variant", { visibility: "none" }),
    simple("off", { enabled: false }),
  ]);
  expect(await en.visit("/creme-brulee.html")).toBe("product A");
  expect(await en.visit("/movies-series.html")).toBe("category 1000001");
  for (const url of ["/creme-brulee", "/variant.html", "/off.html", "/.html"]) {
    expect(await en.visit(url)).toBeNull();
  }
  const { categories } = await en.query("{ categories { path } }");
  expect(await en.visit(decodeURIComponent(categories[1].path))).toBe("category 1000002");
});

test("redirects every old URL key straight to the current one, and never in a loop", async () => {
  const { en, write } = await shopsWith([simple("A", { urlKey: "one" })]);
  await write([{ sku: "A", urlKey: "two" }]);
  await write([{ sku: "A", urlKey: "three" }]);
  expect(await en.visit("/one.html")).toBe("301 /three.html");
  await write([{ sku: "A", urlKey: "one" }]);
  expect(await en.visit("/one.html")).toBe("product A");
  expect(await en.visit("/three.html")).toBe("301 /one.html");
  await write([simple("B", { urlKey: "two" }), { sku: "A", enabled: false }]);
  expect(await en.visit("/two.html")).toBe("product B");
  expect(await en.visit("/three.html")).toBeNull();
});

test("leads an address with capitals to the product or the category", async () => {
  const { en } = await shopsWith([simple("A", { urlKey: "bag-xl20", categories: [["Bags"]] })]);
  expect(await en.visit("/bag-XL20.html")).toBe("301 /bag-xl20.html");
  expect(await en.visit("/Bags.HTML")).toBe("301 /bags.html");
  expect(await en.visit("/Other.html")).toBeNull();
});

test("redirects an untranslated URL to the shop's own", async () => {
  const { en, fr } = await shopsWith(
    [
      simple("cup", { categories: [["Kitchen", "Cups"]] }),
      { sku: "cup", storeView: "fr", urlKey: "tasse" },
    ],
    { categories: [{ names: ["Kitchen"], storeViews: { fr: { urlKey: "cuisine" } } }] },
  );
  expect(await fr.visit("/cup.html")).toBe("301 /tasse.html");
  expect(await en.visit("/tasse.html")).toBe("301 /cup.html");
  expect(await fr.visit("/kitchen/cups.html")).toBe("301 /cuisine/cups.html");
});

test("redirects the categories under one whose key changed, until they are removed", async () => {
  const keyed = (urlKey) => ({
    categories: [{ names: ["Kitchen"], storeViews: { fr: { urlKey } } }],
  });
  const { fr, write } = await shopsWith(
    [simple("cup", { categories: [["Kitchen", "Cups"]] })],
    keyed("cuisine"),
  );
  await write([], keyed("table"));
  expect(await fr.visit("/cuisine/cups.html")).toBe("301 /table/cups.html");
  await write([simple("cup")], { replace: true });
  await write([simple("hoe", { categories: [["Garden", "Tools"]] })]);
  expect(await fr.visit("/cuisine/cups.html")).toBeNull();
});

test("gives namesakes a URL each, which they keep whatever the order of the next file", async () => {
  const mugs = [simple("A", { name: "Mug" }), simple("B", { name: "Mug" })];
  const { en, write } = await shopsWith(mugs);
  await write(mugs.toReversed(), { replace: true });
  expect([await en.visit("/mug.html"), await en.visit("/mug-b.html")]).toEqual([
    "product A",
    "product B",
  ]);
});

test("refuses a chosen URL key that another page has, but lets two products swap theirs", async () => {
  const { en, write } = await shopsWith([
    simple("A", { urlKey: "a", categories: [["Sale"]] }),
    simple("B", { urlKey: "b" }),
  ]);
  const { catalog } = await write([simple("C", { urlKey: "a" }), simple("D", { urlKey: "sale" })]);
  expect(catalog.errors).toMatchObject([
    { row: 1, field: "urlKey", message: expect.stringContaining('the product "A"') },
    { row: 2, field: "urlKey", message: expect.stringContaining('the category "Sale"') },
  ]);
  await write([
    { sku: "A", urlKey: "b" },
    { sku: "B", urlKey: "a" },
  ]);
  expect(await en.visit("/a.html")).toBe("product B");
});
