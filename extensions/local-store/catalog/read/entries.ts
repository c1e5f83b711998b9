import { batches } from "../../database/batches";
import type { CatalogStateRow, Database } from "../../database/schema";
import { NEVER } from "./days";
import { entryOf, type Entry } from "./entry";
import { loadFamilies, type Family } from "./family";
import { shareWith } from "./share";
import { ValueTable } from "./value-table";

/** Every shop's products, as of one revision and one day. */
export interface Entries {
  revision: number;
  /** The first day on which some price is different. */
  changesOn: number;
  table: ValueTable;
  /** By shop id, then by SKU. Shops that see a product alike share its entry. */
  byShop: Map<string, Map<string, Entry>>;
}

export interface EntriesQuery {
  state: CatalogStateRow;
  day: number;
  /** The store views of each shop, by its id. */
  views: Map<string, string[]>;
}

async function idsToLoad(
  db: Database,
  day: number,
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
    for (const { id, changesOn } of entries.values()) if (changesOn <= day) ids.add(id);
  }
  return [...ids];
}

/** Returns what puts each family in the shops that show it, and takes it out of the others. */
function placer(
  { byShop, table }: Entries,
  { views, day }: EntriesQuery,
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
      const entry = made.get(applying.join()) ?? entryOf(family, applying, day, table);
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
  const { state, day, views } = query;
  const former = loaded && loaded.revision >= state.structureRevision ? loaded : undefined;
  const ids = await idsToLoad(db, day, former);
  if (former && ids.length === 0) return { ...former, revision: state.revision };

  const entries: Entries = {
    revision: state.revision,
    changesOn: NEVER,
    table: former?.table ?? new ValueTable(),
    byShop: new Map([...views.keys()].map((id) => [id, new Map(former?.byShop.get(id))])),
  };
  const place = placer(entries, query, loaded);
  for await (const batch of batches(ids)) {
    for (const family of await loadFamilies(db, batch, { brief: true })) place(family);
  }
  for (const shown of entries.byShop.values()) {
    for (const { changesOn } of shown.values())
      entries.changesOn = Math.min(entries.changesOn, changesOn);
  }
  return entries;
}
