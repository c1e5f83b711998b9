import { sql } from "kysely";
import { isSqlite } from "../database/engine";
import type { Database } from "../database/schema";

/**
 * Lets rows come before those that they refer to, as they do in a table that refers to itself.
 * Returns what checks the foreign keys, and makes them strict again.
 */
export async function deferForeignKeys(
  trx: Database,
  tables: string[],
): Promise<() => Promise<void>> {
  if (isSqlite(trx)) {
    // It ends with the transaction, whose commit does the check.
    await sql`pragma defer_foreign_keys = on`.execute(trx);
    return async () => {};
  }
  const { rows: keys } = await sql<{ table: string; name: string }>`
    select relname as "table", conname as name
    from pg_constraint join pg_class on pg_class.oid = conrelid
    where contype = 'f' and not condeferrable and relname = any(${tables})
      and pg_table_is_visible(conrelid)`.execute(trx);
  async function makeAll(mode: string): Promise<void> {
    for (const { table, name } of keys) {
      const alter = sql`alter table ${sql.id(table)} alter constraint ${sql.id(name)}`;
      await sql`${alter} ${sql.raw(mode)}`.execute(trx);
    }
  }
  await makeAll("deferrable initially deferred");
  return async () => {
    await sql`set constraints all immediate`.execute(trx);
    await makeAll("not deferrable");
  };
}
