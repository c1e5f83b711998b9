import pLimit, { type LimitFunction } from "p-limit";
import { lockCatalog } from "../../catalog/stored/revision";
import { DatabaseBusyError } from "../../database/busy";
import type { Database } from "../../database/schema";

interface Queue {
  inTurn: LimitFunction;
  timeOuts: number;
}

const queues = new WeakMap<Database, Queue>();

/**
 * Runs a transaction that no import, product edit or other order overlaps, in any process. All of
 * them lock the catalogue's state first: an import rewrites whole rows, and would undo a sale.
 */
export function withStockLock<T>(db: Database, work: (trx: Database) => Promise<T>): Promise<T> {
  // Waiting here, and not on the lock, leaves the database's connections to the pages.
  const queue = queues.get(db) ?? { inTurn: pLimit(1), timeOuts: 0 };
  queues.set(db, queue);
  const { timeOuts } = queue;
  return queue.inTurn(async () => {
    // Those behind one that gave up would each wait just as long, one after another.
    if (queue.timeOuts > timeOuts) throw new DatabaseBusyError();
    try {
      return await db.transaction().execute(async (trx) => {
        await lockCatalog(trx);
        return work(trx);
      });
    } catch (error) {
      if (error instanceof DatabaseBusyError) queue.timeOuts++;
      throw error;
    }
  });
}
