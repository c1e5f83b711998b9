import { mkdir } from "node:fs/promises";
import path from "node:path";
import type { Settings } from "devanture/core";
import { Kysely } from "kysely";
import { DatabaseBusyError, untilFree } from "./busy";
import { isSqlite } from "./engine";
import { appliedMigrations, migrate, MIGRATIONS } from "./migrate";
import type { Database, Tables } from "./schema";
import { enableWriteAheadLog, explainOpenFailure, sqliteDialect } from "./sqlite/dialect";

export type { Database } from "./schema";

export type DatabaseSettings = Pick<Settings, "dataDir"> & Partial<Pick<Settings, "databaseUrl">>;

export interface OpenOptions {
  /** How long PostgreSQL may be silent. A command has time, where a shopper has little. */
  patienceMs?: number;
}

const POOL_SIZE = 6;

export const sqliteFileOf = ({ dataDir }: DatabaseSettings): string =>
  path.join(dataDir, "store.sqlite");

async function connect(settings: DatabaseSettings, patienceMs: number): Promise<Database> {
  if (!settings.databaseUrl) {
    await mkdir(settings.dataDir, { recursive: true });
    return new Kysely<Tables>({ dialect: sqliteDialect(sqliteFileOf(settings)) });
  }
  const { connectPostgres } = await import("devanture/storage");
  return connectPostgres<Tables>(settings.databaseUrl, {
    poolSize: POOL_SIZE,
    patienceMs,
    contention: () => new DatabaseBusyError(),
  });
}

/** Opens the shop's database and leaves its tables as they are. Close it with `destroy()`. */
export async function openUnmigrated(
  settings: DatabaseSettings,
  { patienceMs = 30_000 }: OpenOptions = {},
): Promise<Database> {
  const db = await connect(settings, patienceMs);
  try {
    await appliedMigrations(db);
    if (isSqlite(db)) await enableWriteAheadLog(db);
    return db;
  } catch (error) {
    await db.destroy();
    throw explainOpenFailure(error, sqliteFileOf(settings));
  }
}

/** Opens the shop's database, creating or migrating it as needed. Close it with `destroy()`. */
export async function openDatabase(
  settings: DatabaseSettings,
  options?: OpenOptions,
): Promise<Database> {
  const db = await openUnmigrated(settings, options);
  try {
    await untilFree(async () => {
      if ((await appliedMigrations(db)).length === MIGRATIONS.length) return;
      await db.transaction().execute((trx) => migrate(trx));
    });
    return db;
  } catch (error) {
    await db.destroy();
    throw explainOpenFailure(error, sqliteFileOf(settings));
  }
}
