import { batches } from "../../database/batches";
import type { CatalogStateRow, Database } from "../../database/schema";
import { NEVER } from "./clock";
import { entryOf, type Entry } from "./entry";
import { loadFamilies, type Family } from "./family";
import { shareWith } from "./share";
import { ValueTable } from "./value-table";

/** Every shop's products, as of one revision and one minute. */
export interface Entries {
  revision: number;
  /** The first minute at which some price is different. */
  changesAt: number;
  table: ValueTable;
  /** By shop id, then by SKU. Shops that see a product alike share its entry. */
  byShop: Map<string, Map<string, Entry>>;
}

export interface EntriesQuery {
  state: CatalogStateRow;
  minute: number;
  /** The store views of each shop, by its id. */
  views: Map<string, string[]>;
}

async function idsToLoad(
  db: Database,
  minute: number,
  former: Entries | undefined,
): Promise<number[]> {
  if (!former) {
    const visible = db
      .selectFrom("productValues")
      .select("productId")
      .where("visibility", "<>", "none")
      .orderBy("id");
    return [...new Set((await visible.execute()).map(({ productId }) => productId))];
  }
  const changed = db.selectFrom("products").select("id").where("revision", ">", former.revision);
  const ids = new Set((await changed.execute()).map(({ id }) => id));
  for (const entries of former.byShop.values()) {
    for (const { id, changesAt } of entries.values()) if (changesAt <= minute) ids.add(id);
  }
  return [...ids];
}

/** Returns what puts each family in the shops that show it, and takes it out of the others. */
function placer(
  { byShop, table }: Entries,
  { views, minute }: EntriesQuery,
  former?: Entries,
): (family: Family) => void {
  let latest: Entry | undefined;
  return (family) => {
    const { product, children } = family;
    const hasValuesIn = (view: string): boolean =>
      product.values.has(view) || children.some((child) => child.product.values.has(view));
    const made = new Map<string, Entry | null>();
    for (const [shopId, entries] of byShop) {
      const applying = views.get(shopId)?.filter(hasValuesIn) ?? [];
      const entry = made.get(applying.join()) ?? entryOf(family, applying, minute, table);
      made.set(applying.join(), entry);
      if (!entry) {
        entries.delete(product.row.sku);
        continue;
      }
      shareWith(entry, former?.byShop.get(shopId)?.get(entry.sku) ?? latest);
      entries.set(entry.sku, entry);
      latest = entry;
    }
  };
}

/** Reads only what has changed since `loaded`, when it can. Requests may still be using that one. */
export async function loadEntries(
  db: Database,
  query: EntriesQuery,
  loaded?: Entries,
): Promise<Entries> {
  const { state, minute, views } = query;
  const former = loaded && loaded.revision >= state.structureRevision ? loaded : undefined;
  const ids = await idsToLoad(db, minute, former);
  if (former && ids.length === 0) return { ...former, revision: state.revision };

  const entries: Entries = {
    revision: state.revision,
    changesAt: NEVER,
    table: former?.table ?? new ValueTable(),
    byShop: new Map([...views.keys()].map((id) => [id, new Map(former?.byShop.get(id))])),
  };
  const place = placer(entries, query, loaded);
  for await (const batch of batches(ids)) {
    for (const family of await loadFamilies(db, batch, { brief: true })) place(family);
  }
  for (const shown of entries.byShop.values()) {
    for (const { changesAt } of shown.values())
      entries.changesAt = Math.min(entries.changesAt, changesAt);
  }
  return entries;
}
