import { Kysely, sql } from "kysely";
import { JOURNAL, migrate } from "../database/migrate";
import type { Database, Tables } from "../database/schema";
import { sqliteDialect } from "../database/sqlite/dialect";

export interface TableLayout {
  name: string;
  columns: string[];
  /** How many rows the migrations put in it. */
  seeded: number;
}

/** It is made again from the products, since each database has a form of its own. */
export const SEARCH_INDEX = "searchTerms";

export async function countUpTo(db: Database, table: string, limit: number): Promise<number> {
  const query = sql`select 1 from ${sql.id(table)} limit ${limit}`;
  return (await query.execute(db)).rows.length;
}

async function describe(db: Database, name: string): Promise<TableLayout> {
  const query = sql<{ name: string }>`select name from pragma_table_info(${name}) order by cid`;
  const columns = (await query.execute(db)).rows.map((column) => column.name);
  return { name, columns, seeded: await countUpTo(db, name, -1) };
}

/**
 * The tables that these migrations make, oldest first. They are found by running the migrations in
 * memory, so no list needs keeping, and another program's tables are never taken for ours.
 */
export async function layoutOf(migrations: readonly string[]): Promise<TableLayout[]> {
  const db = new Kysely<Tables>({ dialect: sqliteDialect(":memory:") });
  try {
    return await db.transaction().execute(async (trx) => {
      await migrate(trx, migrations);
      const { rows } = await sql<{ name: string }>`
        select made.name from sqlite_schema as made join pragma_table_list as list using (name)
        where list.type = 'table' and made.name <> ${JOURNAL} and made.name not glob 'sqlite_*'
        order by made.rowid`.execute(trx);
      return Promise.all(rows.map(({ name }) => describe(trx, name)));
    });
  } finally {
    await db.destroy();
  }
}
