import { mkdir } from "node:fs/promises";
import path from "node:path";
import type { Settings } from "devanture/core";
import type { PostgresOptions } from "devanture/storage";
import { Kysely } from "kysely";
import { DatabaseBusyError, untilFree } from "./busy";
import { isSqlite } from "./engine";
import { appliedMigrations, migrate, MIGRATIONS } from "./migrate";
import type { Database, Tables } from "./schema";
import { enableWriteAheadLog, explainOpenFailure, sqliteDialect } from "./sqlite/dialect";

export type { Database } from "./schema";

export type DatabaseSettings = Pick<Settings, "dataDir"> & Partial<Pick<Settings, "databaseUrl">>;

export type OpenOptions = Pick<PostgresOptions, "patienceMs">;

/** A command would rather wait for a slow PostgreSQL than lose its work, where a shopper can't. */
export const FOR_A_COMMAND: OpenOptions = { patienceMs: 30_000 };

export const sqliteFileOf = ({ dataDir }: DatabaseSettings): string =>
  path.join(dataDir, "store.sqlite");

async function connect(settings: DatabaseSettings, options?: OpenOptions): Promise<Database> {
  if (!settings.databaseUrl) {
    await mkdir(settings.dataDir, { recursive: true });
    return new Kysely<Tables>({ dialect: sqliteDialect(sqliteFileOf(settings)) });
  }
  const { connectPostgres } = await import("devanture/storage");
  return connectPostgres<Tables>(settings.databaseUrl, {
    ...options,
    contention: () => new DatabaseBusyError(),
  });
}

/** Opens the shop's database and leaves its tables as they are. Close it with `destroy()`. */
export async function openUnmigrated(
  settings: DatabaseSettings,
  options?: OpenOptions,
): Promise<Database> {
  const db = await connect(settings, options);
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
