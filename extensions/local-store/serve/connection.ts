import type { BackendConnection, ShopBackend } from "devanture/commerce";
import type { GlobalServices, Shop } from "devanture/core";
import type { Currencies } from "../catalog/currencies";
import type { ShopScope } from "../catalog/read/shop-data";
import { storeViewsOf } from "../catalog/store-views";
import type { Database } from "../database/schema";
import { Tariff } from "../sales/pricing/tariff";
import type { SalesConfig } from "../sales/settings";
import { loadEdition, type Edition, type ShopEdition } from "./edition";
import { Editions } from "./editions";
import { watchChanges } from "./watch-changes";

/** Throws if a shop's currency has no rate. */
export function scopesOf(
  shops: Shop[],
  currencies: Currencies,
  sales: SalesConfig = { taxRates: {}, shippingMethods: [] },
): (ShopScope & { tariff: Tariff })[] {
  return shops.map((shop) => {
    const tariff = new Tariff(shop, currencies, sales);
    return { shop, views: storeViewsOf(shop), convert: tariff.price, tariff };
  });
}

async function* later<T>(open: () => Promise<AsyncIterable<T>>): AsyncGenerator<T> {
  yield* await open();
}

/** A request checks for new data once, on first use, and then stays with what it found. */
function backendFor(editions: Editions, shopId: string): ShopBackend {
  let pinned: Promise<Edition> | undefined;
  const shop = async (): Promise<ShopEdition> =>
    (await (pinned ??= editions.current())).shop(shopId);
  return {
    Catalog: {
      products: async (skus) => (await shop()).catalog.products(skus),
      productDetails: async (skus) => (await shop()).catalog.productDetails(skus),
      categories: async () => (await shop()).catalog.categories(),
      list: async (query) => (await shop()).catalog.list(query),
      select: async (selection) => (await shop()).catalog.select(selection),
      suggest: async (text, limit) => (await shop()).catalog.suggest(text, limit),
      resolveUrl: async (path) => (await shop()).catalog.resolveUrl(path),
    },
    Content: {
      pages: async (keys) => (await shop()).content.pages(keys),
      blocks: async (keys) => (await shop()).content.blocks(keys),
      resolveUrl: async (path) => (await shop()).content.resolveUrl(path),
    },
    Sitemap: {
      products: () => later(async () => (await shop()).sitemap.products()),
      categories: () => later(async () => (await shop()).sitemap.categories()),
      pages: () => later(async () => (await shop()).sitemap.pages()),
    },
  };
}

/** Serves a database to the shops. Closing the connection closes the database. */
export async function serveDatabase(
  db: Database,
  scopes: ShopScope[],
  services: GlobalServices,
): Promise<BackendConnection> {
  const editions = new Editions(db, scopes, await loadEdition(db, scopes), services);
  const stopWatching = watchChanges(db, () => editions.current(), services);
  return {
    forRequest: ({ shop }) => backendFor(editions, shop.id),
    async close() {
      stopWatching();
      await editions.settled();
      await db.destroy();
    },
  };
}
