import type { Product } from "devanture/commerce";
import { z } from "zod";
import { listOf } from "../client/fields";
import { Operation } from "../client/operation";
import type { Kept } from "../store/kept";
import type { StoreView } from "../store/store-view";
import { CARD, card, toProducts } from "./card";

/** Magento's default limit, when its input limits are on, is 300. */
export const PAGE_SIZE = 100;

export const PRODUCTS = new Operation({
  text: `query Products($skus: [String]!, $search: String) {
    products(filter: { sku: { in: $skus } }, search: $search, pageSize: ${PAGE_SIZE}) {
      items { ${CARD} }
    }
  }`,
  data: z
    .object({ products: z.object({ items: listOf(card) }) })
    .transform(({ products }) => products.items),
  isPublic: true,
});

export const isSameSku = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** One shop's product cards, by SKU. */
export class Products {
  readonly view: StoreView;
  readonly #kept: Kept<Product | null>;

  constructor(view: StoreView) {
    this.view = view;
    this.#kept = view.keep({ madeFrom: ["product"], byId: true });
  }

  load(skus: readonly string[]): Promise<(Product | null)[]> {
    return this.#kept.getMany(skus, async (missing) => {
      const found = await this.#fetch(missing.toSorted());
      return async (sku) => {
        const isIt = (item: { sku: string }): boolean => isSameSku(item.sku, sku);
        const item = found.find(isIt) ?? (await this.#search(sku)).find(isIt);
        return toProducts(this.view, item ? [item] : [])[0] ?? null;
      };
    });
  }

  /** A listing holds whole cards, so the page that a shopper opens from it need not ask again. */
  remember(product: Product): void {
    this.#kept.put(product.sku, product);
  }

  async #fetch(skus: string[]): Promise<z.output<typeof card>[]> {
    const pages = [];
    for (let start = 0; start < skus.length; start += PAGE_SIZE) {
      pages.push(this.view.client.run(PRODUCTS, { skus: skus.slice(start, start + PAGE_SIZE) }));
    }
    return (await Promise.all(pages)).flat();
  }

  /** A product whose visibility is "Search" is found only with a search. */
  #search(sku: string): Promise<z.output<typeof card>[]> {
    return this.view.client.run(PRODUCTS, { skus: [sku], search: sku });
  }
}
