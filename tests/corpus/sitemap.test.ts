import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { canonicalsOf, crawl, schemaErrors } from "../e2e/seo/crawler";
import { lacksSharedData, lacksXmllint, sharedData } from "../support/requirements";
import { startShop } from "../support/shop";

describe.skipIf(lacksSharedData())("Luma's sitemap", () => {
  let shop;
  let sitemap;
  beforeAll(async () => {
    const at = (name) => path.join(sharedData, "luma", name);
    const files = ["products.csv", "pages.csv", "blocks.csv"].map(at);
    shop = await startShop({ imports: [[...files, "--media", at("media")]] });
    sitemap = await crawl(shop.url);
  });
  afterAll(() => shop?.stop());

  test.each(["en", "fr"])(
    "lists 147 products in /%s, and each URL is its own canonical",
    async (id) => {
      const urls = sitemap.urls.filter((url) => url.startsWith(`${shop.url}/${id}`));
      const skus = new Set();
      for (const url of urls) {
        const response = await fetch(url, { redirect: "manual" });
        const html = await response.text();
        expect([response.status, ...canonicalsOf(html)]).toEqual([200, url]);
        for (const [, sku] of html.matchAll(/"@type":"Product","sku":"(.*?)"/g)) skus.add(sku);
      }
      expect(skus.size).toBe(147);
      expect(new Set(urls).size).toBe(urls.length);
      const others = ["", "/men/tops/jackets.html", "/about-us"];
      expect(urls).toEqual(
        expect.arrayContaining(others.map((page) => `${shop.url}/${id}${page}`)),
      );
    },
  );

  test("names only photos that exist", async () => {
    const images = new Set(sitemap.entries.flatMap((entry) => entry.images));
    expect(images.size).toBeGreaterThanOrEqual(147);
    for (const image of images) {
      expect((await fetch(image, { method: "HEAD" })).status, image).toBe(200);
    }
  });

  test.skipIf(lacksXmllint())("validates against the protocol's schema", () => {
    expect([sitemap.index, ...sitemap.files].map(schemaErrors)).toEqual(["", "", ""]);
  });
});
