import { createHash } from "node:crypto";
import { serialize } from "node:v8";
import { Labels } from "../catalog/labels/labels";
import { currentMinute } from "../catalog/read/clock";
import { loadEntries, type Entries } from "../catalog/read/entries";
import { ShopCatalog } from "../catalog/read/shop-catalog";
import type { ShopData, ShopScope } from "../catalog/read/shop-data";
import { categoryTree, loadCategories } from "../catalog/stored/category-tree";
import { readState } from "../catalog/stored/revision";
import { loadContentHeads, type ContentHead } from "../content/heads";
import { ShopContent } from "../content/shop-content";
import type { Database } from "../database/schema";
import { openSnapshot } from "../database/snapshot";
import { collectSoonerIfLarge } from "./heap";
import { ShopSitemap } from "./sitemap";

export interface ShopEdition {
  catalog: ShopCatalog;
  content: ShopContent;
  sitemap: ShopSitemap;
}

/** Everything that the shops show, until the next write or the next change of price. */
export interface Edition {
  entries: Entries;
  heads: ContentHead[];
  /** Differs when a category or an attribute does. */
  structure: string;
  /** A shop's indexes are built when it is first asked for. */
  shop(id: string): ShopEdition;
  openedShops(): string[];
}

function shopsOnDemand(
  shops: ShopData[],
  make: (data: ShopData) => ShopEdition,
): Pick<Edition, "shop" | "openedShops"> {
  const made = new Map<string, ShopEdition>();
  const shop: Edition["shop"] = (id) => {
    const data = shops.find((scope) => scope.shop.id === id);
    if (!data) throw new Error(`There is no shop "${id}".`);
    const edition = made.get(id) ?? make(data);
    made.set(id, edition);
    return edition;
  };
  return { shop, openedShops: () => [...made.keys()] };
}

export async function loadEdition(
  db: Database,
  scopes: ShopScope[],
  former?: Entries,
): Promise<Edition> {
  await collectSoonerIfLarge(db);
  const snapshot = await openSnapshot(db);
  try {
    const minute = currentMinute();
    const views = new Map(scopes.map((scope) => [scope.shop.id, scope.views]));
    const entries = await loadEntries(
      snapshot,
      { state: await readState(snapshot), minute, views },
      former,
    );
    const categories = await loadCategories(snapshot);
    const attributes = await snapshot
      .selectFrom("attributes")
      .selectAll()
      .orderBy("code")
      .execute();
    const heads = await loadContentHeads(snapshot);

    const shops = scopes.map((scope): ShopData => ({
      ...scope,
      minute,
      entries: entries.byShop.get(scope.shop.id) ?? new Map(),
      table: entries.table,
      tree: categoryTree(categories, scope.views),
      labels: new Labels(attributes, scope.views, scope.shop.locale),
    }));
    const opened = shopsOnDemand(shops, (data) => ({
      catalog: new ShopCatalog(db, data, shops),
      content: new ShopContent(db, heads, data, shops),
      sitemap: new ShopSitemap(db, heads, data, shops),
    }));
    const structure = createHash("sha1")
      .update(serialize([categories, attributes]))
      .digest("hex");
    return {
      entries,
      heads,
      structure,

      ...opened,
    };
  } finally {
    await snapshot.rollback().execute();
  }
}
