import { isEnoughToSell, quantityForSale } from "../../catalog/read/offer";
import { beginRevision, stampParents } from "../../catalog/stored/revision";
import type { Database, ProductRow } from "../../database/schema";

export interface StockMove {
  sku: string;
  /** Below zero for a sale. */
  by: number;
}

/** Those of the configurable products that it is a variant of. */
async function parentSteps(trx: Database, sku: string): Promise<ProductRow["quantityStep"][]> {
  const parents = await trx
    .selectFrom("productLinks as link")
    .innerJoin("products as parent", "parent.id", "link.productId")
    .where("link.targetSku", "=", sku)
    .where("link.kind", "=", "variant")
    .select("parent.quantityStep")
    .execute();
  return parents.map(({ quantityStep }) => quantityStep);
}

/**
 * Returns the SKUs that did not move: they have too few for sale, or are not counted. The shops
 * reload only the products that sell out or come back, so that an ordinary sale leaves every cache
 * as it is.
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
      .where("quantity", "is not", null)
      .$if(by < 0, (query) =>
        query.where((eb) =>
          eb(eb("quantity", "+", by), ">=", eb.fn.coalesce("reservedQuantity", eb.lit(0))),
        ),
      )
      .returning(["quantity", "manageStock", "reservedQuantity", "minQuantity", "quantityStep"])
      .executeTakeFirst();
    if (!moved) {
      unmoved.push(sku);
      continue;
    }
    const left = quantityForSale(moved);
    const inherited = moved.quantityStep === null ? await parentSteps(trx, sku) : [];
    const flips = [moved.quantityStep, ...inherited].some((quantityStep) => {
      const row = { ...moved, quantityStep };
      return isEnoughToSell(row, left) !== isEnoughToSell(row, left - by);
    });
    if (flips) flipped.push(sku);
  }
  if (flipped.length > 0) {
    const stamp = await beginRevision(trx);
    await trx.updateTable("products").set(stamp).where("sku", "in", flipped).execute();
    await stampParents(trx, stamp);
  }
  return unmoved;
}
