import { onScratchCopy } from "./backup/scratch-copy";
import { readRecords } from "./catalog/read-records";
import { beginRevision, readState } from "./catalog/stored/revision";
import { stageCatalog } from "./catalog/write/write-catalog";
import { removeDemoContent, writeContent } from "./content/write-content";
import { FOR_A_COMMAND, openDatabase, type Database, type DatabaseSettings } from "./database/open";
import type { Tables } from "./database/schema";
import { removeDemoCoupons } from "./sales/coupons";
import type { Store, StoreChange, StoreReport } from "./store";

/** All that decides a change's report. */
const CHECKED_TABLES: (keyof Tables)[] = [
  "catalogState",
  "products",
  "productValues",
  "productLinks",
  "categories",
  "attributes",
  "redirects",
  "importedEdits",
  "contents",
];

/** Writes and checks a change. It comes with `finish` if it is to be kept. */
async function stage(
  trx: Database,
  change: StoreChange,
): Promise<{ report: StoreReport; finish?: () => Promise<void> }> {
  const stamp = await beginRevision(trx);
  if (change.onlyIfEmpty && stamp.revision > 1) return { report: { committed: false } };
  await change.begin?.(trx);
  const given = typeof change.catalog === "function" ? await change.catalog(trx) : change.catalog;
  const catalog = given && (await stageCatalog(trx, stamp, given));
  if (catalog?.endsDemo) await removeDemoContent(trx);
  if (catalog?.endsDemo) await removeDemoCoupons(trx);
  const content = change.content && (await writeContent(trx, stamp, change.content));

  const report: StoreReport = { catalog: catalog?.report, content, committed: false };
  const confirmed = (await change.confirm?.(report, trx)) ?? true;
  if (!confirmed || report.catalog?.errors.length || content?.errors.length) return { report };
  return { report, finish: async () => catalog?.finish() };
}

/** One transaction: readers see the former shop until it commits, and the new one after. */
async function write(db: Database, change: StoreChange): Promise<StoreReport> {
  const trx = await db.startTransaction().execute();
  try {
    const { report, finish } = await stage(trx, change);
    if (!finish) return report;
    await finish();
    await trx.commit().execute();
    return { ...report, committed: true };
  } finally {
    if (!trx.isCommitted && !trx.isRolledBack) await trx.rollback().execute();
  }
}

export function createStore(db: Database): Store {
  return {
    write: (change) => write(db, change),
    rehearse: (change) =>
      onScratchCopy(db, CHECKED_TABLES, async (trx) => (await stage(trx, change)).report),
    readProducts: () => readRecords(db),
    isEmpty: async () => (await readState(db)).revision === 0,
    close: () => db.destroy(),
  };
}

/** Opens the store for a command, creating or migrating its database as needed. */
export async function openStore(settings: DatabaseSettings): Promise<Store> {
  return createStore(await openDatabase(settings, FOR_A_COMMAND));
}
