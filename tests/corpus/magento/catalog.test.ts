import { UnavailableError } from "devanture/core";
import { expect } from "vitest";
import { listing, openBackend } from "./backend";
import { uid } from "./server/values";
import { asked, testOn } from "./with-magento";

const test = testOn("2.4.6");

const [MEN, MENS_JACKETS, FITNESS] = ["11", "14", "5"];
const [BLACK, BLUE] = ["49", "50"];

const skusOf = (products) => products.map(({ sku }) => sku);
const countsOf = ({ facets }, wanted) =>
  Object.fromEntries(
    facets.find(({ code }) => code === wanted).values.map((v) => [v.label, v.count]),
  );

test("lists the products below a category that is no anchor", async ({ backend: { en } }) => {
  const men = (await en.Catalog.categories()).find(({ id }) => id === MEN);
  expect(men.productCount).toBe(72);
  expect(await en.Catalog.list(listing({ categoryId: MEN }))).toMatchObject({ total: 72 });
});

test("reads a tree that is deeper than one query goes", async ({ backend, magento }) => {
  let parent = magento.data.categories.find(({ id }) => id === 5);
  for (let id = 100; id < 108; id++) {
    parent = { id, uid: uid(id), parent, name: `Level ${id}`, url_path: `level-${id}` };
    magento.data.categories.push(parent);
  }
  const deepest = (await backend.en.Catalog.categories()).find(({ id }) => id === "107");
  expect(deepest).toMatchObject({ parentId: "106", path: "/level-107.html" });
});

test("keeps the menu when a category's picture is lost", async ({ backend, magento }) => {
  magento.data.categories.find(({ id }) => id === 11).lostItsImage = true;
  const men = (await backend.en.Catalog.categories()).find(({ id }) => id === MEN);
  expect(men).toMatchObject({ name: "Men", image: null });
});

test("takes the error on a disabled page's URL for a missing page, and no other", async ({
  backend: { en },
  magento,
}) => {
  magento.data.pages.find(({ identifier }) => identifier === "about-us").isDisabled = true;
  expect(await en.Content.pages([await en.Content.resolveUrl("/about-us")])).toEqual([null]);
  magento.fail("internal error", { only: "Route" });
  await expect(en.Catalog.resolveUrl("/men.html")).rejects.toThrow(UnavailableError);
});

test("counts a facet's values without its own filter", async ({ backend: { en } }) => {
  const all = await en.Catalog.list(listing({ categoryId: MENS_JACKETS }));
  const filters = [{ code: "color", values: [BLACK] }];
  const black = await en.Catalog.list(listing({ categoryId: MENS_JACKETS, filters }));
  expect(black.total).toBe(countsOf(all, "color").Black);
  expect(black.total).toBeLessThan(all.total);
  expect(countsOf(black, "color")).toEqual(countsOf(all, "color"));
  expect(countsOf(black, "size").XS).toBe(black.total);
});

test("survives filters and pages that Magento would refuse", async ({ backend: { en } }) => {
  const list = (query) => en.Catalog.list(listing({ categoryId: MENS_JACKETS, ...query }));
  const unknown = ["utm_source", "sku", "price", "__proto__"].map((code) => ({
    code,
    values: ["1"],
  }));
  expect(await list({ filters: unknown })).toMatchObject({ total: 11 });
  expect(await list({ filters: [{ code: "color", values: ["Blue"] }] })).toMatchObject({
    total: 0,
  });
  expect(await list({ page: 1_000_000 })).toMatchObject({ total: 11, items: [] });
  expect(await list({ categoryId: "404" })).toMatchObject({ total: 0, priceRange: null });
});

test("filters on the prices that a shop shows, in its own currency", async ({
  backend: { fr },
}) => {
  const found = await fr.Catalog.list(
    listing({ categoryId: FITNESS, minPrice: 651, maxPrice: 1302 }),
  );
  expect(skusOf(found.items)).toEqual(["BOTTLE", "STRAPS"]);
  expect(found.priceRange.min).toEqual({ amount: 651, currency: "EUR" });
});

test("leaves a broken product out of its listing, and never calls it missing", async ({
  backend,
  magento,
}) => {
  magento.product("MJ01").isBroken = true;
  const { items } = await backend.en.Catalog.list(listing({ categoryId: MENS_JACKETS }));
  expect(items).toHaveLength(10);
  expect(backend.logs.join()).toContain("Magento left a part of Listing");
  await expect(backend.en.Catalog.products(["MJ01"])).rejects.toThrow(UnavailableError);
});

test("shows what only a search finds, and no variant or bundle", async ({ backend: { en } }) => {
  const found = await en.Catalog.products(["SPARE", "MH01-XS-Black", "KIT", "NOPE"]);
  expect(found).toMatchObject([{ path: "/spare-lid.html" }, null, null, null]);
  expect(await en.Catalog.productDetails(["SPARE", "NOPE"])).toMatchObject([{ gallery: [] }, null]);
});

test("gives a product's attributes, main category and other shops", async ({ backend: { en } }) => {
  const [hoodie, straps] = await en.Catalog.productDetails(["MH01", "STRAPS"]);
  expect(hoodie.attributes).toContainEqual({
    code: "climate",
    label: "Climate",
    values: ["All-Weather", "Cool", "Indoor", "Spring", "Windy"],
  });
  expect(hoodie.attributes.map(({ code }) => code)).not.toContain("color");
  expect(hoodie.categoryIds[0]).toBe("15");
  expect(hoodie.alternates).toEqual([
    { shopId: "en", path: "/chaz-kangeroo-hoodie.html" },
    { shopId: "fr", path: "/chaz-kangeroo-hoodie" },
  ]);
  expect(skusOf(straps.members)).toEqual(["STRAP-S", "STRAP-L"]);
});

test("opens a listed product without asking for its URL or its card", async ({
  backend: { en },
  magento,
}) => {
  const {
    items: [first],
  } = await en.Catalog.list(listing());
  magento.requests.length = 0;
  expect(await en.Catalog.resolveUrl(first.path)).toEqual({ type: "product", sku: first.sku });
  expect(await en.Catalog.products([first.sku])).toEqual([first]);
  expect(magento.requests).toEqual([]);
});

test("selects by rules that Magento's filters cannot say", async ({ backend: { en } }) => {
  const select = async (where) =>
    skusOf(await en.Catalog.select({ where, sort: "PRICE", limit: 5 }));
  const either = { any: [{ skus: ["MH01"] }, { categoryIds: [FITNESS] }] };
  expect(await select({ all: [either, { not: { skus: ["STRAPS"] } }] })).toEqual([
    "BOTTLE",
    "CLASS",
    "MH01",
  ]);
  const blue = await select({ attribute: "color", values: ["BLUE"] });
  expect(blue).toHaveLength(5);
  expect(await select({ attribute: "color", values: [BLUE] })).toEqual(blue);
  expect(await select({ attribute: "unknown", values: ["1"] })).toEqual([]);
});

test.for([
  ["en", "/old-hoodie.html", { type: "redirect", to: "/chaz-kangeroo-hoodie.html", status: 301 }],
  ["en", "/offer", { type: "redirect", to: "/men/tops-men.html", status: 302 }],
  ["en", "/home", { type: "redirect", to: "/", status: 301 }],
  ["en", "/orphan.html", null],
  ["en", "/men.html?x", null],
  ["fr", "/men/tops-men", { type: "category", id: "12" }],
  ["fr", "/men/tops-men/", { type: "category", id: "12" }],
  ["fr", "/chaz-kangeroo-hoodie/", { type: "product", sku: "MH01" }],
])("resolves in %s the path %s", async ([shop, path, expected], { backend }) => {
  expect(await backend[shop].Catalog.resolveUrl(path)).toEqual(expected);
});

test("asks once for a URL that both matchers want", async ({ backend: { en }, magento }) => {
  const found = await Promise.all([
    en.Catalog.resolveUrl("/about-us"),
    en.Content.resolveUrl("/about-us"),
  ]);
  expect(found).toEqual([null, "about-us"]);
  expect(asked(magento, "Route")).toHaveLength(1);
});

test("writes a suffix that is a slash as the trailing-slash rule does", async ({
  backend,
  magento,
}) => {
  const pathIn = async ({ fr }) =>
    (await fr.Catalog.categories()).find(({ id }) => id === MEN).path;
  expect(await pathIn(backend)).toBe("/men");
  expect(await pathIn(openBackend(magento.url, { trailingSlash: "add" }))).toBe("/men/");
});

test("takes the home page from the store's settings, and blocks in one request", async ({
  backend: { en },
  magento,
}) => {
  magento.data.config.cms_home_page = "about-us|1";
  expect(await en.Content.pages(["home", "3", "nope"])).toMatchObject([
    { identifier: "home", path: "/", title: "About us" },
    { path: "/customer-service" },
    null,
  ]);
  const blocks = await en.Content.blocks(["nope", "2", "footer_links_block"]);
  expect(blocks).toMatchObject([
    null,
    { identifier: "contact-us-info" },
    { title: "Footer Links Block" },
  ]);
  expect(asked(magento, "CmsBlocks")).toHaveLength(1);
});
