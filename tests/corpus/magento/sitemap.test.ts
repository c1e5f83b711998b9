import { expect } from "vitest";
import { openBackend } from "./backend";
import { testOn } from "./with-magento";

const test = testOn("2.4.6");

const ONE_SHOP = [
  { id: "en", url: "http://shop.test", currency: "USD", magentoStoreCode: "default" },
];

async function all(batches) {
  const found = [];
  for await (const batch of batches) found.push(...batch);
  return found;
}

function fill({ data, product }, count, priceOf) {
  const model = product("BOTTLE");
  data.products.clear();
  for (let id = 1; id <= count; id++)
    data.products.set(`p${id}`, {
      ...model,
      id,
      sku: `P${id}`,
      urlKey: `p${id}`,
      price: priceOf(id),
    });
}

test("lists each product that the shop shows, with its photo and other shops", async ({
  backend,
}) => {
  const products = await all(backend.en.Sitemap.products());
  expect(products).toHaveLength(150);
  expect(products).toContainEqual({
    url: "/chaz-kangeroo-hoodie.html",
    lastmod: "2022-07-11T08:30:00Z",
    images: ["/media/catalog/product/m/h/mh01-gray_main.jpg"],
    alternates: [
      { shopId: "en", path: "/chaz-kangeroo-hoodie.html" },
      { shopId: "fr", path: "/chaz-kangeroo-hoodie" },
    ],
    data: { sku: "MH01", inStock: true },
  });
});

test("lists more products than Magento's search window holds, each once", async ({ magento }) => {
  fill(magento, 10_400, (id) => id % 201);
  const products = await all(openBackend(magento.url, { shops: ONE_SHOP }).en.Sitemap.products());
  expect(products).toHaveLength(10_400);
  expect(new Set(products.map(({ url }) => url)).size).toBe(10_400);
});

test("fails, and does not end early, when Magento does", async ({ magento }) => {
  fill(magento, 700, () => 5);
  const batches = openBackend(magento.url, { shops: ONE_SHOP }).en.Sitemap.products();
  expect((await batches.next()).value).toHaveLength(300);
  magento.fail("internal error");
  await expect(all(batches)).rejects.toThrow(/unavailable/);
});

test("finds pages by their links and in the settings", async ({ magento }) => {
  const { en } = openBackend(magento.url, { sitemapPages: ["picks", "gone"] });
  const urls = (await all(en.Sitemap.pages())).map(({ url }) => url);
  expect(urls).toEqual(expect.arrayContaining(["/picks", "/about-us", "/customer-service"]));
  expect(urls).not.toContain("/gone");
});
