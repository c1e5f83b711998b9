import { beginRevision, stampParents } from "../../catalog/stored/revision";
import type { Database } from "../../database/schema";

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
