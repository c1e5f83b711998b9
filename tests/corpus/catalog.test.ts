import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lacksSharedData, sharedData } from "../support/requirements";
import { startShop, type RunningShop } from "../support/shop";

describe.skipIf(lacksSharedData())("Luma's catalogue, imported and served", () => {
  let shop: RunningShop;
  beforeAll(async () => {
    shop = await startShop({ imports: [[path.join(sharedData, "luma/products.csv")]] });
  });
  afterAll(() => shop?.stop());

  async function query(source: string) {
    const response = await fetch(`${shop.url}/en/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ query: source }),
    });
    const { data, errors } = await response.json();
    expect(errors).toBeUndefined();
    return data;
  }

  test("lists 147 products, and none of their 1,847 variants", async () => {
    const page = async (number) =>
      (
        await query(
          `{ products(params: { page: ${number}, pageSize: 100 }) { items { type variants { sku } } } }`,
        )
      ).products.items;
    const items = [...(await page(1)), ...(await page(2))];
    expect(items.map(({ type }) => type)).toEqual(Array(147).fill("CONFIGURABLE"));
    expect(items.flatMap(({ variants }) => variants)).toHaveLength(1847);
    expect((await fetch(`${shop.url}/en/chaz-kangeroo-hoodie-xs-black.html`)).status).toBe(404);
  });

  test("has 11 jackets for men, with their sizes in order", async () => {
    const { product } = await query(`{ product(sku: "MJ01") { breadcrumbs {
      path products { total facets { code values { value } } } } } }`);
    const jackets = product.breadcrumbs.at(-1);
    expect(jackets).toMatchObject({ path: "/men/tops/jackets.html", products: { total: 11 } });
    const sizes = jackets.products.facets.find(({ code }) => code === "size").values;
    expect(sizes.map(({ value }) => value)).toEqual(["XS", "S", "M", "L", "XL"]);
  });

  test("names a product with its entities decoded, on its friendly URL", async () => {
    const html = await (await fetch(`${shop.url}/en/mars-heattech-pullover.html`)).text();
    expect(html).toMatch(/<h1[^>]*>Mars HeatTech™ Pullover<\/h1>/);
  });

  test("suggests a product from the start of its name", async () => {
    const { suggestions } = await query('{ suggestions(text: "mars heat") { name } }');
    expect(suggestions).toEqual([{ name: "Mars HeatTech™ Pullover" }]);
  });

  test("shows what another process imports, on the next request", async () => {
    const total = async () => (await query("{ products { total } }")).products.total;
    const before = await total();
    const { code } = await shop.cli("import", path.join(sharedData, "magento-csv/grouped.csv"));
    expect(code).toBe(0);
    expect(await total()).toBeGreaterThan(before);
  });
});
