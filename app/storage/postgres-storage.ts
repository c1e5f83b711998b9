import { sql } from "kysely";
import { connectPostgres } from "./postgres/connect";
import { CREATE_TABLE, openSqlStorage, type StorageTables } from "./sql-storage";
import type { Storage } from "./storage";

/**
 * The table is made by the first write. A start that a backend refuses, as it does when its database
 * comes from a newer version, has then changed nothing.
 */
export async function openPostgresStorage(url: string): Promise<Storage> {
  const db = await connectPostgres<StorageTables>(url);
  const stored = openSqlStorage(db);
  let isMade = false;

  async function hasTable(): Promise<boolean> {
    if (isMade) return true;
    const { rows } = await sql`select 1 where to_regclass('storage') is not null`.execute(db);
    return (isMade ||= rows.length > 0);
  }

  async function makeTable(): Promise<void> {
    await db.transaction().execute(async (trx) => {
      await sql`select pg_advisory_xact_lock(hashtext('devanture.storage'))`.execute(trx);
      await CREATE_TABLE.execute(trx);
    });
  }

  return {
    get: async (key) => ((await hasTable()) ? stored.get(key) : null),
    async swap(entry, expected) {
      if (!(await hasTable())) await makeTable();
      return stored.swap(entry, expected);
    },
    async delete(key) {
      if (await hasTable()) await stored.delete(key);
    },
    async *entries() {
      if (await hasTable()) yield* stored.entries();
    },
    close: stored.close,
  };
}
