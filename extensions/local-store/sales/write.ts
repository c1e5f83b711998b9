import { Refusal } from "devanture/commerce";
import { DatabaseBusyError } from "../database/busy";
import type { Database } from "../database/schema";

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
  return orTryAgain(db.transaction().execute(work));
}
