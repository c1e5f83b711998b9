import type { Listing, Product } from "devanture/commerce";
import { z } from "zod";
import { BAD_INPUT } from "../client/errors";
import { listOf, MONEY, money } from "../client/fields";
import { Operation } from "../client/operation";
import type { Kept } from "../store/kept";
import type { StoreView } from "../store/store-view";
import { AGGREGATIONS, aggregations, type Aggregation } from "./aggregations";
import { CARD, card, toProducts } from "./card";
import { EVERY_PRODUCT, type Scope } from "./filters";

/** A `ProductAttributeSortInput`. With none, Magento goes by relevance, position, or newest first. */
export type Sort = Partial<Record<"name" | "price", "ASC" | "DESC">>;

export interface PageRequest extends Scope {
  sort?: Sort;
  page: number;
  pageSize: number;
}

export interface Overview {
  total: number;
  aggregations: Aggregation[];
  priceRange: Listing["priceRange"];
}

const SCOPE = "$search: String, $filter: ProductAttributeFilterInput";

export const LISTING = new Operation({
  text: `query Listing(${SCOPE}, $sort: ProductAttributeSortInput, $page: Int!, $pageSize: Int!) {
    products(search: $search, filter: $filter, sort: $sort, currentPage: $page, pageSize: $pageSize) {
      items { ${CARD} }
    }
  }`,
  data: z
    .object({ products: z.object({ items: listOf(card) }).nullable() })
    .transform(({ products }) => products?.items ?? []),
  isPublic: true,
  // One broken product must not take its category down, and a page past the end is an input error.
  tolerates: ({ path, category }) => path[1] === "items" || category === BAD_INPUT,
});

const PRICE = `items { price_range { minimum_price { final_price ${MONEY} } } }`;

const prices = listOf(
  z
    .object({ price_range: z.object({ minimum_price: z.object({ final_price: money }) }) })
    .transform(({ price_range }) => price_range.minimum_price.final_price),
);

/** Apart from the listing, so that all its pages and orders share one answer. */
export const OVERVIEW = new Operation({
  text: `query Overview(${SCOPE}) {
    products(search: $search, filter: $filter, sort: { price: ASC }, pageSize: 1) {
      total_count ${AGGREGATIONS} ${PRICE}
    }
    dearest: products(search: $search, filter: $filter, sort: { price: DESC }, pageSize: 1) {
      ${PRICE}
    }
  }`,
  data: z
    .object({
      products: z.object({ total_count: z.number(), aggregations, items: prices }),
      dearest: z.object({ items: prices }),
    })
    .transform(({ products, dearest }): Overview => {
      const [[min], [max]] = [products.items, dearest.items];
      const priceRange = min && max ? { min, max } : null;
      return { total: products.total_count, aggregations: products.aggregations, priceRange };
    }),
  isPublic: true,
  tolerates: ({ path }) => path[1] === "items",
});

/** The same products always give the same URL, for Varnish's sake and ours. */
function variablesOf({ search, filter }: Scope): Partial<Scope> {
  const entries = Object.entries(filter).toSorted(([a], [b]) => (a < b ? -1 : 1));
  if (entries.length > 0) return { search, filter: Object.fromEntries(entries) };
  return search ? { search } : { filter: EVERY_PRODUCT };
}

/** One shop's `products` queries. */
export class Search {
  readonly #view: StoreView;
  readonly #onFound: (product: Product) => void;
  readonly #pages: Kept<Product[]>;
  readonly #overviews: Kept<Overview>;

  constructor(view: StoreView, onFound: (product: Product) => void) {
    this.#view = view;
    this.#onFound = onFound;
    this.#pages = view.keep({ madeFrom: ["product", "category"] });
    this.#overviews = view.keep({ madeFrom: ["product", "category"] });
  }

  page({ sort, page, pageSize, ...scope }: PageRequest): Promise<Product[]> {
    const variables = { ...variablesOf(scope), sort, page, pageSize };
    return this.#pages.get(JSON.stringify(variables), async () => {
      const isCurrent = this.#view.watchChanges();
      const products = toProducts(this.#view, await this.#view.client.run(LISTING, variables));
      if (isCurrent()) products.forEach(this.#onFound);
      return products;
    });
  }

  overview(scope: Scope): Promise<Overview> {
    const variables = variablesOf(scope);
    return this.#overviews.get(JSON.stringify(variables), () =>
      this.#view.client.run(OVERVIEW, variables),
    );
  }
}
