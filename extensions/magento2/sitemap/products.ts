import type { ListedProduct } from "devanture/commerce";
import { z } from "zod";
import { ADDRESS_FIELDS, addressFields, inStock } from "../catalog/card";
import { PRODUCT_TYPES, productPath } from "../catalog/card";
import type { Filter } from "../catalog/filters";
import { IMAGE, image } from "../catalog/images";
import { listOf, timestamp } from "../client/fields";
import { Operation } from "../client/operation";
import type { StoreView } from "../store/store-view";

/** The most that Magento allows when its input limits are on. */
const PAGE_SIZE = 300;
/** Magento's search engine gives no result past this one, and may stop counting there too. */
const SEARCH_WINDOW = 10_000;
const MOST_PAGED = SEARCH_WINDOW - (SEARCH_WINDOW % PAGE_SIZE);
const FINEST_PRICE = 0.0001;

const entry = addressFields.extend({
  __typename: z.string(),
  sku: z.string(),
  updated_at: timestamp.nullish(),
  stock_status: inStock,
  image,
});

type Entry = z.output<typeof entry>;

export const SITEMAP_PRODUCTS = new Operation({
  text: `query SitemapProducts($filter: ProductAttributeFilterInput, $page: Int) {
    products(filter: $filter, currentPage: $page, pageSize: ${PAGE_SIZE}) {
      total_count
      items { __typename sku ${ADDRESS_FIELDS} updated_at stock_status image ${IMAGE} }
    }
  }`,
  data: z
    .object({ products: z.object({ total_count: z.number(), items: listOf(entry) }) })
    .transform(({ products }) => products),
  isPublic: true,
});

/** Splits the catalogue by price until each part fits in the search window. Parts share their bounds. */
async function* pricedBetween(view: StoreView, from: number, to?: number): AsyncGenerator<Entry[]> {
  const filter: Filter = { price: { from: from.toFixed(6), to: to?.toFixed(6) } };
  const first = await view.client.run(SITEMAP_PRODUCTS, { filter, page: 1 });
  const isTooMany = first.total_count > MOST_PAGED;
  if (isTooMany && (to === undefined || to - from > FINEST_PRICE)) {
    const middle = to === undefined ? from * 4 + 100 : (from + to) / 2;
    yield* pricedBetween(view, from, middle);
    yield* pricedBetween(view, middle, to);
    return;
  }

  yield first.items;
  for (let page = 2; (page - 1) * PAGE_SIZE < first.total_count; page++) {
    const { items } = await view.client.run(SITEMAP_PRODUCTS, { filter, page });
    if (isTooMany && items.length === 0) {
      throw new Error(
        `Magento has over ${MOST_PAGED} products that cost ${from.toFixed(2)}, and won't list ` +
          "them all. Raise index.max_result_window in its search engine.",
      );
    }
    yield items;
  }
}

async function pathsIn(view: StoreView, skus: string[]): Promise<Map<string, string>> {
  const { items } = await view.client.run(SITEMAP_PRODUCTS, { filter: { sku: { in: skus } } });
  return new Map(items.map((item) => [item.sku, productPath(view, item)]));
}

export async function* listProducts(
  view: StoreView,
  shops: StoreView[],
): AsyncGenerator<ListedProduct[]> {
  const seen = new Set<string>();
  for await (const entries of pricedBetween(view, 0)) {
    const items = entries.filter(
      (item) => !seen.has(item.sku) && PRODUCT_TYPES.has(item.__typename),
    );
    if (items.length === 0) continue;
    const skus = items.map(({ sku }) => sku);
    for (const sku of skus) seen.add(sku);
    const paths = await Promise.all(
      shops.map(async (shop) => shop !== view && pathsIn(shop, skus)),
    );

    yield items.map((item) => ({
      url: productPath(view, item),
      lastmod: item.updated_at ?? undefined,
      images: item.image ? [item.image.src] : [],
      alternates: shops.flatMap(({ shop }, index) => {
        const others = paths[index];
        const path = others ? others.get(item.sku) : productPath(view, item);
        return path ? { shopId: shop.id, path } : [];
      }),
      data: { sku: item.sku, inStock: item.stock_status },
    }));
  }
}
