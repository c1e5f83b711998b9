import type {
  CatalogBackend,
  Category,
  Listing,
  ListingQuery,
  Product,
  ProductDetails,
  ProductSelection,
  ResolvedUrl,
} from "devanture/commerce";
import { LRUCache } from "lru-cache";
import type { Database } from "../../database/schema";
import { defineFacets } from "../listing/facets";
import { Lister, type ListerParts } from "../listing/lister";
import { ListingIndex } from "../listing/listing-index";
import { Orders } from "../listing/orders";
import { selectEntries } from "../listing/select";
import { Searcher } from "../search/searcher";
import { WordScorer } from "../search/word-scores";
import { categoriesOf } from "./categories";
import { detailsOf } from "./details";
import type { Entry } from "./entry";
import { loadFamilies } from "./family";
import { productOf } from "./product";
import type { ShopData } from "./shop-data";
import { narrowedProduct, type Narrowing } from "./shown-variant";
import { createUrlResolver } from "./urls";

/** One shop's catalogue at one revision. Its caches go with it, so none is ever invalidated. */
export class ShopCatalog implements CatalogBackend {
  readonly resolveUrl: (path: string) => Promise<ResolvedUrl | null>;
  readonly #db: Database;
  readonly #shops: ShopData[];
  readonly #parts: ListerParts;
  readonly #lister: Lister;
  readonly #categories: Category[];
  readonly #products = new LRUCache<Entry, Product>({ max: 1000 });
  readonly #details = new LRUCache<string, ProductDetails>({ max: 300 });
  readonly #selections = new LRUCache<string, Product[]>({ max: 200 });

  constructor(db: Database, data: ShopData, shops: ShopData[]) {
    const index = new ListingIndex(data);
    const facets = defineFacets(data, index);
    const orders = new Orders(index, data.labels.collator);
    const searcher = new Searcher(index, new WordScorer(db, data, index, facets));
    this.#db = db;
    this.#shops = shops;
    this.#parts = { data, index, facets, orders, searcher };
    this.#lister = new Lister(this.#parts);
    this.#categories = categoriesOf(data, shops, index);
    this.resolveUrl = createUrlResolver(db, data);
  }

  async products(skus: readonly string[]): Promise<(Product | null)[]> {
    const entries = skus.map((sku) => this.#parts.data.entries.get(sku));
    return entries.map((entry) => (entry ? this.#productOf(entry) : null));
  }

  async productDetails(skus: readonly string[]): Promise<(ProductDetails | null)[]> {
    const { data } = this.#parts;
    const found = new Map(skus.map((sku) => [sku, this.#details.get(sku)]));
    const ids = skus
      .filter((sku) => !found.get(sku))
      .flatMap((sku) => data.entries.get(sku)?.id ?? []);
    for (const family of await loadFamilies(this.#db, ids)) {
      const entry = data.entries.get(family.product.row.sku);
      if (!entry) continue;
      const details = detailsOf(data, this.#shops, entry, family);
      found.set(entry.sku, details);
      this.#details.set(entry.sku, details);
    }
    return skus.map((sku) => found.get(sku) ?? null);
  }

  async categories(): Promise<Category[]> {
    return this.#categories;
  }

  async list(query: ListingQuery): Promise<Listing> {
    const { entries, passes, ...listing } = await this.#lister.list(query);
    const codes = query.filters.filter(({ values }) => values.length > 0).map(({ code }) => code);
    const isFiltered = codes.length > 0 || (query.minPrice ?? query.maxPrice) !== undefined;
    const items = entries.map((entry) =>
      isFiltered ? this.#narrowed(entry, { passes, codes }) : this.#productOf(entry),
    );
    return { ...listing, items };
  }

  async select(selection: ProductSelection): Promise<Product[]> {
    const key = JSON.stringify(selection);
    const products =
      this.#selections.get(key) ??
      selectEntries(this.#parts, selection).map(({ entry, passes }) =>
        this.#narrowed(entry, { passes, codes: [] }),
      );
    this.#selections.set(key, products);
    return products;
  }

  async suggest(text: string, limit: number): Promise<Product[]> {
    const { searcher, index } = this.#parts;
    const best = (await searcher.find(text)).subarray(0, limit);
    return index.entriesAt(best).map((entry) => this.#productOf(entry));
  }

  #narrowed(entry: Entry, narrowing: Narrowing): Product {
    return narrowedProduct(this.#parts.data, this.#productOf(entry), entry, narrowing);
  }

  #productOf(entry: Entry): Product {
    let product = this.#products.get(entry);
    if (!product) this.#products.set(entry, (product = productOf(this.#parts.data, entry)));
    return product;
  }
}
