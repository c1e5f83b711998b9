import { UserError } from "devanture/core";
import { sql } from "kysely";
import { readState } from "../catalog/stored/revision";
import { isSqlite } from "../database/engine";
import { appliedMigrations, JOURNAL, lockSchema } from "../database/migrate";
import type { Database } from "../database/schema";
import { countUpTo, layoutOf, SEARCH_INDEX, type TableLayout } from "./layout";

async function holdsAShop(trx: Database, tables: TableLayout[]): Promise<boolean> {
  if ((await readState(trx)).revision > 0) return true;
  for (const { name, seeded } of tables) {
    if ((await countUpTo(trx, name, seeded + 1)) > seeded) return true;
  }
  return false;
}

/** Refuses a database that was ever used. One that was only opened loses its empty tables. */
export async function clearTarget(trx: Database): Promise<void> {
  await lockSchema(trx);
  const applied = await appliedMigrations(trx);
  if (applied.length === 0) return;

  // Waits for a write that is under way, and holds the next one back.
  if (!isSqlite(trx)) await trx.selectFrom("catalogState").select("id").forUpdate().execute();
  const tables = await layoutOf(applied);
  if (await holdsAShop(trx, tables)) {
    const elsewhere = isSqlite(trx)
      ? "FRONT_COMMERCE_DATA_DIR at a new folder"
      : "DATABASE_URL at a new database";
    throw new UserError(
      `The database already holds a shop, if only the demo, so nothing was restored. Point ` +
        `${elsewhere}, and restore before the first start.`,
    );
  }
  for (const name of [...tables.map((table) => table.name).toReversed(), SEARCH_INDEX, JOURNAL]) {
    await sql`drop table ${sql.id(name)} ${sql.raw(isSqlite(trx) ? "" : "cascade")}`.execute(trx);
  }
}
