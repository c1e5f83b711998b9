import { UserError } from "devanture/core";
import { sql, type Migration } from "kysely";
import { isSqlite } from "./engine";
import * as catalog from "./migrations/0001-catalog";
import * as sales from "./migrations/0002-sales";
import * as backOffice from "./migrations/0003-back-office";
import * as quantityRules from "./migrations/0004-quantity-rules";
import * as unpaidOrders from "./migrations/0005-unpaid-orders";
import * as wishedVariants from "./migrations/0006-wished-variants";
import * as uploads from "./migrations/0007-uploads";
import * as importedEdits from "./migrations/0008-imported-edits";
import type { Database } from "./schema";

/** They run in the order of their names. A released one is never edited: add another. */
const migrations: Record<string, Migration> = {
  "0001-catalog": catalog,
  "0002-sales": sales,
  "0003-back-office": backOffice,
  "0004-quantity-rules": quantityRules,
  "0005-unpaid-orders": unpaidOrders,
  "0006-wished-variants": wishedVariants,
  "0007-uploads": uploads,
  "0008-imported-edits": importedEdits,
};

export const MIGRATIONS: readonly string[] = Object.keys(migrations).sort();

export const JOURNAL = "kysely_migration";

async function hasJournal(db: Database): Promise<boolean> {
  const query = isSqlite(db)
    ? sql`select 1 from sqlite_schema where name = ${JOURNAL}`
    : sql`select 1 from pg_tables where schemaname = current_schema() and tablename = ${JOURNAL}`;
  return (await query.execute(db)).rows.length > 0;
}

/** Only reads, so a server can start during an import. Refuses a database that is ahead of us. */
export async function appliedMigrations(db: Database): Promise<string[]> {
  if (!(await hasJournal(db))) return [];
  const { rows } = await sql<{ name: string }>`select name from ${sql.id(JOURNAL)}`.execute(db);
  const applied = rows.map(({ name }) => name).sort();
  const unknown = applied.find((name) => !MIGRATIONS.includes(name));
  if (unknown !== undefined) {
    throw new UserError(
      `The database was written by a newer Devanture (migration "${unknown}"), and was left ` +
        "untouched. Upgrade Devanture, or restore a backup made with this version.",
    );
  }
  return applied;
}

/** Holds until the transaction ends. On SQLite, a transaction has the write lock from its start. */
export async function lockSchema(trx: Database): Promise<void> {
  if (isSqlite(trx)) return;
  await sql`select pg_advisory_xact_lock(hashtext('devanture.schema'))`.execute(trx);
}

/**
 * Of two processes, the second finds nothing left to do. Unlike Kysely's migrator, this runs in the
 * caller's transaction, which is what makes a restore all or nothing.
 */
export async function migrate(trx: Database, names: readonly string[] = MIGRATIONS): Promise<void> {
  await lockSchema(trx);
  const applied = await appliedMigrations(trx);
  await sql`
    create table if not exists ${sql.id(JOURNAL)} (
      name text not null primary key, "timestamp" text not null
    )`.execute(trx);
  for (const name of names.filter((each) => !applied.includes(each))) {
    await migrations[name]?.up(trx);
    const now = new Date().toISOString();
    await sql`insert into ${sql.id(JOURNAL)} values (${name}, ${now})`.execute(trx);
  }
}
