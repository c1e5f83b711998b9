import { expect, test } from "vitest";
import type { Contract } from "./facts";
import { Shopper } from "./shopper";

export function catalogContract({ facts }: Contract) {
  const ask = (query: string) => new Shopper(facts()).ask(query);

  async function listing(params: string) {
    const categories = await ask("{ categories { id name } }");
    const { id } = categories.find(({ name }) => name === facts().category);
    const { products } = await ask(`{ category(id: "${id}") { products(params: { ${params} }) {
      total pageCount items { sku price { final { amount } } }
      facets { code values { value count selected } } } } }`);
    return products;
  }

  test("gives a product by its SKU, and null for an unknown one", async () => {
    const { sku, name, path, price } = facts().simple;
    expect(
      await ask(`{ product(sku: "${sku}") { name path type inStock price { final { amount } } } }`),
    ).toEqual({ name, path, type: "SIMPLE", inStock: true, price: { final: { amount: price } } });
    expect(await ask('{ product(sku: "no-such-sku") { name } }')).toBeNull();
  });

  test("serves a product at its friendly URL, and a 404 at an unknown one", async () => {
    const { url, simple } = facts();
    const page = await fetch(url + simple.path);
    expect(page.status).toBe(200);
    expect(await page.text()).toContain(simple.name);
    expect((await fetch(`${url}/no-such-page.html`)).status).toBe(404);
  });

  test("gives each variant one of the values of every option", async () => {
    const { sku, variant } = facts().configurable;
    const { options, variants } = await ask(`{ product(sku: "${sku}") {
      options { code values { value } } variants { sku selection { code value } } } }`);
    expect(variants.map((one) => one.sku)).toContain(variant.sku);
    for (const { selection } of variants) {
      for (const { code, values } of options) {
        expect(values).toContainEqual({ value: selection.find((one) => one.code === code).value });
      }
    }
  });

  test("sorts a category by price, and pages it with no product twice", async () => {
    const all = await listing("sort: PRICE_ASC, pageSize: 100");
    const prices = all.items.map(({ price }) => price.final.amount);
    expect(prices).toEqual(prices.toSorted((a, b) => a - b));

    const first = await listing("pageSize: 2");
    const second = await listing("pageSize: 2, page: 2");
    expect(first.pageCount).toBe(Math.ceil(all.total / 2));
    const skus = [...first.items, ...second.items].map(({ sku }) => sku);
    expect(new Set(skus).size).toBe(Math.min(all.total, 4));
    expect((await listing(`pageSize: 2, page: ${first.pageCount + 1}`)).items).toEqual([]);
  });

  test("filters down to as many products as the facet said", async () => {
    const { facets } = await listing("page: 1");
    const { code, values } = facets.find((facet) => facet.values.length > 1);
    const { value, count } = values[0];
    const filtered = await listing(`filters: [{ code: "${code}", values: ["${value}"] }]`);
    expect(filtered.total).toBe(count);
    expect(filtered.facets.find((facet) => facet.code === code).values).toContainEqual({
      value,
      count,
      selected: true,
    });
  });

  test("finds a product by a word, and nothing by nonsense", async () => {
    const search = (text: string) =>
      ask(`{ products(search: "${text}", params: { pageSize: 100 }) { items { sku } } }`);
    expect((await search(facts().search)).items).toContainEqual({ sku: facts().simple.sku });
    expect((await search("zzqxjv")).items).toEqual([]);
  });

  test("gives pages and blocks by their identifier, and null for unknown ones", async () => {
    const { page, block } = facts();
    expect(await ask(`{ cmsPage(identifier: "${page.identifier}") { identifier title } }`)).toEqual(
      page,
    );
    expect(await ask(`{ cmsBlock(identifier: "${block.identifier}") { identifier } }`)).toEqual(
      block,
    );
    expect(await ask('{ cmsPage(identifier: "no-such-page") { title } }')).toBeNull();
    expect(await ask('{ cmsBlock(identifier: "no-such-block") { title } }')).toBeNull();
  });
}
