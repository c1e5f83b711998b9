import type { Shop } from "devanture/core";
import { storeViewsOf } from "../../catalog/store-views";
import type { Database } from "../../database/schema";
import { priceFormatOf, type PriceFormat } from "../../import/cells/price";
import { createStore } from "../../open-store";
import type { Paged } from "../paging";
import type { EditScope } from "./fields";
import { listProducts, type ProductSummary } from "./list-products";
import type { EditProblem, ProductEdit } from "./plan-edits";
import { ProductFinder, type ProductFilter } from "./product-finder";
import { readProduct, type ProductSheet } from "./read-product";
import { saveProducts } from "./save-products";

export interface ProductSearch {
  query: string;
  filter?: ProductFilter;
  page: number;
}

/** The catalogue as a merchant edits it. With a shop, that shop's own values are read and written. */
export class Products {
  readonly #db: Database;
  readonly #shops: Shop[];
  readonly #format: PriceFormat;
  readonly #finder: ProductFinder;

  constructor(db: Database, shops: Shop[], currency: string) {
    this.#db = db;
    this.#shops = shops;
    this.#format = priceFormatOf(currency);
    this.#finder = new ProductFinder(db);
  }

  async search({ query, filter, page }: ProductSearch): Promise<Paged<ProductSummary>> {
    return listProducts(this.#db, await this.#finder.find(query, filter), page);
  }

  read(id: string, shop?: Shop): Promise<ProductSheet | undefined> {
    return readProduct(this.#db, id, this.#scopeOf(shop), this.#shops);
  }

  save(edits: ProductEdit[], shop?: Shop): Promise<EditProblem[]> {
    return saveProducts(createStore(this.#db), edits, this.#scopeOf(shop));
  }

  #scopeOf(shop: Shop | undefined): EditScope {
    return { views: shop ? storeViewsOf(shop) : [], format: this.#format };
  }
}
