import pLimit, { type LimitFunction } from "p-limit";
import { beginRevision, lockCatalog, stampParents } from "../../catalog/stored/revision";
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

export interface StockMove {
  sku: string;
  /** Below zero for a sale. */
  by: number;
}

/**
 * Returns the SKUs that did not move: they have too few, or are not counted. The shops reload only
 * the products that sell out or come back, so that an ordinary sale leaves every cache as it is.
 */
export async function moveStock(trx: Database, moves: StockMove[]): Promise<string[]> {
  const unmoved: string[] = [];
  const flipped: string[] = [];
  for (const { sku, by } of moves) {
    const moved = await trx
      .updateTable("products")
      .set((eb) => ({ quantity: eb("quantity", "+", by) }))
      .where("sku", "=", sku)
      .where("manageStock", "=", 1)
      .$if(by < 0, (query) => query.where("quantity", ">=", -by))
      .returning("quantity")
      .executeTakeFirst();
    const left = moved?.quantity ?? null;
    if (left === null) unmoved.push(sku);
    else if (left > 0 !== left - by > 0) flipped.push(sku);
  }
  if (flipped.length > 0) {
    const stamp = await beginRevision(trx);
    await trx.updateTable("products").set(stamp).where("sku", "in", flipped).execute();
    await stampParents(trx, stamp);
  }
  return unmoved;
}
