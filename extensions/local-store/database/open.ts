import { mkdir } from "node:fs/promises";
import path from "node:path";
import type { Settings } from "devanture/core";
import { Kysely } from "kysely";
import { migrate, needsMigration } from "./migrate";
import type { Database, Tables } from "./schema";
import { explainOpenFailure, sqliteDialect, enableWriteAheadLog } from "./sqlite/dialect";

export type { Database } from "./schema";

export type DatabaseSettings = Pick<Settings, "dataDir"> & Partial<Pick<Settings, "databaseUrl">>;

/** Opens the shop's database, creating or migrating it as needed. Close it with `destroy()`. */
export async function openDatabase({ dataDir }: DatabaseSettings): Promise<Database> {
  await mkdir(dataDir, { recursive: true });
  const file = path.join(dataDir, "store.sqlite");
  const db = new Kysely<Tables>({ dialect: sqliteDialect(file) });
  try {
    const outdated = await needsMigration(db, file);
    await enableWriteAheadLog(db);
    if (outdated) await migrate(db);
    return db;
  } catch (error) {
    await db.destroy();
    throw explainOpenFailure(error, file);
  }
}
