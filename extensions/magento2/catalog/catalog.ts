import type { CatalogBackend, Category, Listing, ListingQuery } from "devanture/commerce";
import type { Product, ProductDetails, ProductSelection, ResolvedUrl } from "devanture/commerce";
import { linkRewriter } from "../content/links";
import { alternatesIn } from "../store/alternates";
import type { Kept } from "../store/kept";
import type { StoreView } from "../store/store-view";
import { Categories } from "./categories";
import { PRODUCT_DETAILS, toDetails } from "./details";
import { list } from "./listing";
import { isSameSku, Products } from "./products";
import { Routes } from "./routes";
import { Search } from "./search";
import { select } from "./select";

interface KeptDetails {
  details: ProductDetails;
  /** By a variant's SKU, what Magento's cart calls its options. */
  optionUids: [sku: string, uids: string[]][];
}

export class MagentoCatalog implements CatalogBackend {
  readonly view: StoreView;
  readonly routes: Routes;
  readonly #shops: MagentoCatalog[];
  readonly #products: Products;
  readonly #categories: Categories;
  readonly #search: Search;
  readonly #details: Kept<KeptDetails | null>;
  readonly #tree: Kept<Category[]>;

  /** @param shops The catalogue of every shop, which this one joins. */
  constructor(view: StoreView, shops: MagentoCatalog[]) {
    this.view = view;
    this.routes = new Routes(view);
    this.#shops = shops;
    this.#products = new Products(view);
    this.#categories = new Categories(view);
    this.#search = new Search(view, (product) => {
      this.#products.remember(product);
      this.routes.remember(product.path, { type: "product", sku: product.sku });
    });
    this.#details = view.keep({ madeFrom: ["product"], byId: true });
    this.#tree = view.keep({ madeFrom: ["category"] });
    shops.push(this);
  }

  products(skus: readonly string[]): Promise<(Product | null)[]> {
    return this.#products.load(skus);
  }

  productDetails(skus: readonly string[]): Promise<(ProductDetails | null)[]> {
    return Promise.all(skus.map(async (sku) => (await this.#detailsOf(sku))?.details ?? null));
  }

  /** What chooses a variant of a configurable product in Magento's cart. */
  async optionUids(parentSku: string, sku: string): Promise<string[] | undefined> {
    const kept = await this.#detailsOf(parentSku);
    return kept?.optionUids.find(([variant]) => isSameSku(variant, sku))?.[1];
  }

  categories(): Promise<Category[]> {
    return this.#tree.get("", async () => {
      const pathsIn = async (shop: MagentoCatalog): Promise<Map<string, string>> => {
        const all = await shop.#categories.all().catch(() => []);
        return new Map(all.map(({ id, path }) => [id, path]));
      };
      const [own, ownLinks, paths] = await Promise.all([
        this.#categories.all(),
        linkRewriter(this.view),
        Promise.all(this.#shops.map(pathsIn)),
      ]);
      return own.map(({ isAnchor: _isAnchor, ...category }) => ({
        ...category,
        description: category.description && ownLinks(category.description),
        alternates: this.#shops.flatMap(({ view }, index) => {
          const path = paths[index]?.get(category.id);
          return path ? { shopId: view.shop.id, path } : [];
        }),
      }));
    });
  }

  list(query: ListingQuery): Promise<Listing> {
    return list({ search: this.#search, categories: this.#categories }, query);
  }

  select(selection: ProductSelection): Promise<Product[]> {
    return select({ search: this.#search, categories: this.#categories }, selection);
  }

  async suggest(text: string, limit: number): Promise<Product[]> {
    const search = text.trim();
    return search ? this.#search.page({ search, filter: {}, page: 1, pageSize: limit }) : [];
  }

  async resolveUrl(path: string): Promise<ResolvedUrl | null> {
    const found = await this.routes.resolve(path);
    return found?.type === "page" ? null : found;
  }

  /** One request for each product, since its attributes come from aggregations. */
  #detailsOf(sku: string): Promise<KeptDetails | null> {
    return this.#details.get(sku, async () => {
      const { client } = this.view;
      const [listed, ownLinks, alternates] = await Promise.all([
        client.run(PRODUCT_DETAILS, { sku }),
        linkRewriter(this.view),
        alternatesIn(this.#shops, async (shop) => (await shop.products([sku]))[0]?.path),
      ]);
      const { items, aggregations } =
        listed.items.length > 0 ? listed : await client.run(PRODUCT_DETAILS, { sku, search: sku });
      const product = items.find((item) => isSameSku(item.sku, sku));
      if (!product) return null;

      const { description, shortDescription, ...details } = toDetails(product, aggregations);
      return {
        details: {
          ...details,
          description: description && ownLinks(description),
          shortDescription: shortDescription && ownLinks(shortDescription),
          alternates,
        },
        optionUids: product.variants.map((variant) => [
          variant.product?.sku ?? "",
          variant.attributes.map(({ uid }) => uid),
        ]),
      };
    });
  }
}
