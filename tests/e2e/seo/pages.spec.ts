import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, testOn, visit } from "../../support/e2e";
import { startShop } from "../../support/shop";
import { cardNames } from "../shop/shopper";
import { canonicalsOf, crawl, languagesOf, rawGet } from "./crawler";

// A shop of this file's own, since a test imports into it.
const test = testOn({});

const canonical = (page) => page.locator("link[rel=canonical]");
const openGraph = (page, name) => page.locator(`meta[property="og:${name}"]`);
const structuredData = async (page) =>
  (await page.locator('script[type="application/ld+json"]').allTextContents()).map((json) =>
    JSON.parse(json),
  );

test("gives every listed page itself as canonical, and the sitemap's hreflang links", async ({
  shop,
}) => {
  const { entries, urls } = await crawl(shop.url);
  expect(entries.length).toBeGreaterThan(120);
  for (const { loc, languages } of entries) {
    const html = await (await fetch(loc, { redirect: "error" })).text();
    expect([canonicalsOf(html), languagesOf(html)]).toEqual([[loc], languages]);
    expect(urls).toEqual(expect.arrayContaining([languages["en-US"], languages["fr-FR"]]));
  }
});

test("describes a product, also after a client navigation", async ({ page, shop }) => {
  await visit(page, "/en/gifts.html");
  await cardNames(page).first().click();
  await expect(openGraph(page, "type")).toHaveAttribute("content", "product");
  const name = await page.locator("h1").textContent();
  await expect(canonical(page)).toHaveAttribute("href", page.url());
  await expect(openGraph(page, "title")).toHaveAttribute("content", name);

  const [product, breadcrumbs, ...others] = await structuredData(page);
  expect(others).toEqual([]);
  expect(product).toMatchObject({
    "@type": "Product",
    name,
    offers: { url: page.url(), priceCurrency: "USD" },
  });
  await expect(page.locator(".product__summary")).toContainText(`$${product.offers.price}`);
  await expect(openGraph(page, "image")).toHaveAttribute("content", product.image[0]);
  expect((await fetch(product.image[0])).status).toBe(200);
  expect(breadcrumbs.itemListElement.map((item) => item.name)).toEqual(
    await page.locator(".breadcrumbs li").allTextContents(),
  );
  const other = await fetch(`${shop.url}/en/product/${product.sku}?color=Red`);
  expect(canonicalsOf(await other.text())).toEqual([page.url()]);
});

test("keeps searches and refined listings out of the index", async ({ shop }) => {
  async function verdict(url) {
    const html = await (await fetch(shop.url + url)).text();
    return html.includes('name="robots" content="noindex') ? "noindex" : canonicalsOf(html).join();
  }
  const listing = await (await fetch(`${shop.url}/en/gifts.html`)).text();
  const [, facet] = /href="\/en\/gifts\.html\?((?!sort|per_page)\w+=[^"&]+)"/.exec(listing);
  for (const query of [facet, "price_max=40", "sort=name", "per_page=48"]) {
    expect(await verdict(`/en/gifts.html?${query}`), query).toBe("noindex");
  }
  expect(await verdict("/en/search?q=mug")).toBe("noindex");
  expect(await verdict("/en/gifts.html?ref=mail&page=1")).toBe(`${shop.url}/en/gifts.html`);
});

test("keeps a merchant's text as text, and makes each page of a listing its own canonical", async ({
  page,
  shop,
}) => {
  const name = `Tin "</script><script>document.title='run'</script><!--`;
  const rows = Array.from({ length: 30 }, (_, id) => `T${id},Tin ${id},5,Tins,tin-${id}`);
  const sheet = path.join(shop.dataDir, "tins.csv");
  const odd = `ODD,"${name.replaceAll('"', '""')}",5,Tins,odd`;
  writeFileSync(sheet, ["sku,name,price,categories,url_key", odd, ...rows].join("\n"));
  expect(await shop.cli("import", sheet)).toMatchObject({ code: 0 });

  await visit(page, "/en/odd.html");
  await expect(page).toHaveTitle(`${name} – Devanture`);
  const [product, breadcrumbs] = await structuredData(page);
  expect([product.name, breadcrumbs.itemListElement.at(-1).name]).toEqual([name, name]);
  await expect(openGraph(page, "title")).toHaveAttribute("content", name);

  await visit(page, "/en/tins.html?page=2");
  await expect(canonical(page)).toHaveAttribute("href", `${shop.url}/en/tins.html?page=2`);
});

test("removes a trailing slash with a 301", async ({ shop }) => {
  expect(await rawGet(shop.url, "/en/gifts.html/?a=b")).toMatchObject({
    status: 301,
    location: "/en/gifts.html?a=b",
  });
  expect(await rawGet(shop.url, "/fr/")).toMatchObject({ status: 301, location: "/fr" });
  expect(await rawGet(shop.url, "/en/gifts.html/_.data")).toMatchObject({ status: 200 });
});

test("adds the slash instead when the setting says so", async () => {
  const shop = await startShop({ env: { FRONT_COMMERCE_SERVER_TRAILING_SLASH: "add" } });
  try {
    const slashed = (await crawl(shop.url)).urls.filter((url) => !url.endsWith(".html"));
    expect(slashed.length).toBeGreaterThan(2);
    for (const url of slashed) {
      const response = await fetch(url.slice(0, -1));
      expect([response.status, response.url, ...canonicalsOf(await response.text())]).toEqual([
        200,
        url,
        url,
      ]);
    }
  } finally {
    await shop.stop();
  }
});
