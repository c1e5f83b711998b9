import { Refusal } from "devanture/commerce";
import { DatabaseBusyError } from "../database/busy";
import { isSqlite } from "../database/engine";
import { transactionsInLine } from "../database/in-line";
import type { Database } from "../database/schema";

/** SQLite has one writer. Of PostgreSQL's six connections, two are left to orders and the admin. */
const inLine = transactionsInLine((db) => (isSqlite(db) ? 1 : 4));

/** An import can hold the database for longer than a shopper should wait. */
export async function orTryAgain<T>(writing: Promise<T>): Promise<T> {
  try {
    return await writing;
  } catch (error) {
    throw error instanceof DatabaseBusyError ? new Refusal({ code: "TRY_AGAIN" }) : error;
  }
}

/** A shopper's transaction. A refusal that it throws undoes it. */
export function write<T>(db: Database, work: (trx: Database) => Promise<T>): Promise<T> {
  return orTryAgain(inLine(db, work));
}
