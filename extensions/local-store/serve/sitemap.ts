import type { Alternate, ListedCategory, ListedCmsPage, ListedProduct } from "devanture/commerce";
import { imageOf, photosOf } from "../catalog/read/images";
import type { ShopData } from "../catalog/read/shop-data";
import { encodePath, pathOf } from "../catalog/url-keys";
import { alternatesOf, shownIn, type ContentHead } from "../content/heads";
import { BATCH_SIZE } from "../database/batches";
import { fromJson } from "../database/json";
import type { Database } from "../database/schema";

/** One shop's pages at one revision. */
export class ShopSitemap {
  readonly #db: Database;
  readonly #heads: ContentHead[];
  readonly #data: ShopData;
  readonly #shops: ShopData[];

  constructor(db: Database, heads: ContentHead[], data: ShopData, shops: ShopData[]) {
    this.#db = db;
    this.#heads = heads;
    this.#data = data;
    this.#shops = shops;
  }

  async *products(): AsyncGenerator<ListedProduct[]> {
    const { entries } = this.#data;
    const ids = Uint32Array.from(entries.values(), ({ id }) => id).sort();
    for (let start = 0; start < ids.length; start += BATCH_SIZE) {
      const rows = await this.#db
        .selectFrom("products")
        .select(["sku", "updatedAt", "mainImage", "additionalImages"])
        .where("id", "in", [...ids.subarray(start, start + BATCH_SIZE)])
        .orderBy("id")
        .execute();
      yield rows.flatMap((row) => {
        const entry = entries.get(row.sku);
        if (!entry) return [];
        const { sku, urlKey, inStock, imagePath } = entry;
        // A product with no photo of its own shows a variant's.
        const photos = imagePath === null ? [] : [{ path: imagePath, label: null }];
        return {
          url: pathOf(urlKey),
          lastmod: row.updatedAt,
          images: [...photos, ...photosOf(row).slice(1)].map((photo) => imageOf(photo).src),
          alternates: this.#alternates((shop) => shop.entries.get(sku)?.urlKey),
          data: { sku, inStock },
        };
      });
    }
  }

  async *categories(): AsyncGenerator<ListedCategory[]> {
    yield [...this.#data.tree].map(([id, { key, row }]) => {
      const image = fromJson(row.image);
      return {
        url: pathOf(key),
        lastmod: row.updatedAt,
        images: image ? [imageOf(image).src] : [],
        alternates: this.#alternates((shop) => shop.tree.get(id)?.key),
        data: { id: String(id) },
      };
    });
  }

  async *pages(): AsyncGenerator<ListedCmsPage[]> {
    const shops = this.#shops.map(({ shop, views }) => ({
      shopId: shop.id,
      shown: shownIn(this.#heads, views),
    }));
    const own = new Set(shownIn(this.#heads, this.#data.views).values());
    yield [...own]
      .filter(({ kind }) => kind === "page")
      .map((head) => {
        const { identifier, updatedAt } = head;
        const path = `/${encodePath(identifier)}`;
        const alternates = alternatesOf(head, shops);
        return { url: path, lastmod: updatedAt, alternates, data: { identifier } };
      });
  }

  #alternates(keyIn: (shop: ShopData) => string | undefined): Alternate[] {
    return this.#shops.flatMap((data) => {
      const key = keyIn(data);
      return key === undefined ? [] : { shopId: data.shop.id, path: pathOf(key) };
    });
  }
}
