import { mkdir, mkdtemp, rm } from "node:fs/promises";
import path from "node:path";
import { openMediaStore } from "devanture/media";
import type { Storage, StoredEntry } from "devanture/storage";
import { sql } from "kysely";
import { indexAllProducts } from "../catalog/write/index-products";
import { migrate } from "../database/migrate";
import { preferIndexes, tidyAfterLoad } from "../database/postgres/planner";
import { clearTarget } from "./clear-target";
import { deferForeignKeys } from "./defer-keys";
import { layoutOf } from "./layout";
import { MediaLoader } from "./media-loader";
import { readRecords } from "./read-file";
import { TableLoader } from "./table-loader";
import type { Shop } from "./take";
import type { VerifiedBackup } from "./verify";

async function putEntry(storage: Storage, entry: StoredEntry): Promise<void> {
  let expected: string | null = null;
  while (!(await storage.swap(entry, expected))) expected = await storage.get(entry.key);
}

async function load(
  file: string,
  tables: TableLoader,
  storage: Storage,
  media: MediaLoader,
): Promise<void> {
  for await (const record of readRecords(file)) {
    if (record.type === "table") await tables.begin(record.name, record.columns);
    else if (record.type === "row") await tables.add(record.values);
    else if (record.type === "file") await media.begin(record.path);
    else if (record.type === "chunk") await media.add(record.base64);
    else if (record.type === "fileEnd") await media.end(record.sha256);
    else if (record.type === "entry") {
      const { key, value, expiresAt } = record;
      await putEntry(storage, { key, value, expiresAt });
    }
  }
  await tables.flush();
}

/**
 * Loads the rows in the shape that they had, then migrates them. The database commits last, so a
 * restore that is cut short leaves it empty, and can be run again.
 */
export async function restoreBackup(
  { file, header }: VerifiedBackup,
  { db, storage, settings }: Shop,
): Promise<{ keptFiles: string[] }> {
  await mkdir(settings.dataDir, { recursive: true });
  const spool = await mkdtemp(path.join(settings.dataDir, ".restore-"));
  const media = new MediaLoader(openMediaStore(settings), path.join(spool, "file"));
  const names = (await layoutOf(header.migrations)).map(({ name }) => name);
  try {
    await db.transaction().execute(async (trx) => {
      await clearTarget(trx);
      await migrate(trx, header.migrations);
      await preferIndexes(trx);
      // The backup has its own version of the rows that migrations insert.
      for (const name of names.toReversed()) await sql`delete from ${sql.id(name)}`.execute(trx);

      const checkForeignKeys = await deferForeignKeys(trx, names);
      await load(file, new TableLoader(trx), storage, media);
      await checkForeignKeys();

      await migrate(trx);
      await indexAllProducts(trx);
      await tidyAfterLoad(trx);
    });
    return { keptFiles: media.kept };
  } finally {
    await rm(spool, { recursive: true, force: true });
  }
}
