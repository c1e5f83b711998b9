import { UserError } from "devanture/core";
import { DEFAULT_MIGRATION_TABLE, Migrator, sql, type Migration } from "kysely";
import * as catalog from "./migrations/0001-catalog";
import * as sales from "./migrations/0002-sales";
import * as backOffice from "./migrations/0003-back-office";
import type { Database } from "./schema";

/** They run in the order of their names. A released one is never edited: add another. */
const migrations: Record<string, Migration> = {
  "0001-catalog": catalog,
  "0002-sales": sales,
  "0003-back-office": backOffice,
};

async function appliedMigrations(db: Database): Promise<string[]> {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  if (!tables.some(({ name }) => name === DEFAULT_MIGRATION_TABLE)) return [];
  const query = sql<{ name: string }>`select name from ${sql.table(DEFAULT_MIGRATION_TABLE)}`;
  return (await query.execute(db)).rows.map(({ name }) => name);
}

/** Only reads, so a server can start during an import. Refuses a database that is ahead of us. */
export async function needsMigration(db: Database, location: string): Promise<boolean> {
  const applied = await appliedMigrations(db);
  const unknown = applied.find((name) => !Object.hasOwn(migrations, name));
  if (unknown !== undefined) {
    throw new UserError(
      `The database ${location} was written by a newer Devanture (migration "${unknown}"), and ` +
        "was left untouched. Upgrade Devanture, or restore a backup made with this version.",
    );
  }
  return applied.length < Object.keys(migrations).length;
}

/** Runs under the write lock: of two processes, the second finds nothing left to do. */
export async function migrate(db: Database): Promise<void> {
  const provider = { getMigrations: async () => migrations };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error) throw error;
}
