import DataLoader from "dataloader";
import type { DependsOn } from "../cache-tags";
import type {
  CatalogBackend,
  Category,
  Listing,
  ListingQuery,
  Product,
  ProductDetails,
} from "./backend";
import { CategoryTree } from "./category-tree";
import type { ProductSelection } from "./selection";

/** `loaders.Catalog`: one request's catalogue. Look-ups made together are batched, and kept. */
export class CatalogLoader {
  readonly #backend: CatalogBackend;
  readonly #dependsOn: DependsOn;
  #products?: DataLoader<string, Product | null>;
  #details?: DataLoader<string, ProductDetails | null>;
  #tree?: Promise<CategoryTree>;

  constructor(backend: CatalogBackend, dependsOn: DependsOn) {
    this.#dependsOn = dependsOn;
    this.#backend = backend;
  }

  product(sku: string): Promise<Product | null> {
    this.#dependsOn("product", [sku]);
    this.#products ??= new DataLoader((skus) => this.#backend.products(skus));
    return this.#products.load(sku);
  }

  /** In the order of the SKUs, without those that the shop doesn't show. */
  async products(skus: readonly string[]): Promise<Product[]> {
    const found = await Promise.all(skus.map((sku) => this.product(sku)));
    return found.filter((product) => product !== null);
  }

  details(sku: string): Promise<ProductDetails | null> {
    this.#dependsOn("product", [sku]);
    this.#details ??= new DataLoader((skus) => this.#backend.productDetails(skus));
    return this.#details.load(sku);
  }

  tree(): Promise<CategoryTree> {
    this.#dependsOn("category");
    this.#tree ??= this.#backend.categories().then((categories) => CategoryTree.of(categories));
    return this.#tree;
  }

  async category(id: string): Promise<Category | null> {
    return (await this.tree()).get(id);
  }

  list(query: ListingQuery): Promise<Listing> {
    // Any product may enter a list, or change its facets.
    this.#dependsOn("product");
    return this.#backend.list(query);
  }

  select(selection: ProductSelection): Promise<Product[]> {
    this.#dependsOn("product");
    return this.#backend.select(selection);
  }

  suggest(text: string, limit: number): Promise<Product[]> {
    this.#dependsOn("product");
    return this.#backend.suggest(text, limit);
  }
}

declare module "devanture/types" {
  interface Loaders {
    Catalog: CatalogLoader;
  }
}
