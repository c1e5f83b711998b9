import { WaitingLine } from "devanture/core";
import { DatabaseBusyError } from "./busy";
import type { Database } from "./schema";

/** Longer than a transaction waits for a lock, so it is seldom what ends a wait. */
const STUCK_MS = 20_000;

export type InLine = <T>(db: Database, work: (trx: Database) => Promise<T>) => Promise<T>;

/**
 * Makes a function that runs transactions a few at a time for each database. Waiting here, and not
 * on a lock, leaves the database's connections to other work.
 */
export function transactionsInLine(placesFor: (db: Database) => number): InLine {
  const lines = new WeakMap<Database, WaitingLine>();
  const refusal = (): Error => new DatabaseBusyError();
  return async (db, work) => {
    const line =
      lines.get(db) ?? new WaitingLine({ places: placesFor(db), timeoutMs: STUCK_MS, refusal });
    lines.set(db, line);
    const leave = await line.join();
    let gaveUp = false;
    try {
      return await db.transaction().execute(work);
    } catch (error) {
      gaveUp = error instanceof DatabaseBusyError;
      throw error;
    } finally {
      leave({ gaveUp });
    }
  };
}
