import { lockCatalog } from "../../catalog/stored/revision";
import { transactionsInLine } from "../../database/in-line";
import type { Database } from "../../database/schema";

const oneAtATime = transactionsInLine(() => 1);

/**
 * Runs a transaction that no import, product edit or other order overlaps, in any process. All of
 * them lock the catalogue's state first: an import rewrites whole rows, and would undo a sale.
 */
export function withStockLock<T>(db: Database, work: (trx: Database) => Promise<T>): Promise<T> {
  return oneAtATime(db, async (trx) => {
    await lockCatalog(trx);
    return work(trx);
  });
}
