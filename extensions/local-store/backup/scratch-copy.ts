import { Kysely } from "kysely";
import { migrate, MIGRATIONS } from "../database/migrate";
import type { Database, Tables } from "../database/schema";
import { openSnapshot } from "../database/snapshot";
import { sqliteDialect } from "../database/sqlite/dialect";
import { deferForeignKeys } from "./defer-keys";
import { layoutOf } from "./layout";
import { rowsOf } from "./rows";
import { TableLoader } from "./table-loader";

async function copyTables(from: Database, to: Database, names: (keyof Tables)[]): Promise<void> {
  await migrate(to);
  await deferForeignKeys(to, names);
  for (const name of names) await to.deleteFrom(name).execute();

  const wanted = new Set<string>(names);
  const loader = new TableLoader(to);
  const snapshot = await openSnapshot(from);
  try {
    for (const table of (await layoutOf(MIGRATIONS)).filter(({ name }) => wanted.has(name))) {
      await loader.begin(table.name, table.columns);
      for await (const values of rowsOf(snapshot, table)) await loader.add(values);
    }
    await loader.flush();
  } finally {
    await snapshot.rollback().execute();
  }
}

/** Runs a transaction on a private copy of some tables. The others are empty, and nothing is kept. */
export async function onScratchCopy<T>(
  db: Database,
  names: (keyof Tables)[],
  work: (trx: Database) => Promise<T>,
): Promise<T> {
  // With no name, SQLite makes a temporary file, which goes even if the process is killed.
  const scratch = new Kysely<Tables>({ dialect: sqliteDialect("") });
  try {
    const trx = await scratch.startTransaction().execute();
    await copyTables(db, trx, names);
    return await work(trx);
  } finally {
    await scratch.destroy();
  }
}
