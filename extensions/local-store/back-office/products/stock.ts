import { sql } from "kysely";
import { isEnoughToSell, quantityForSale } from "../../catalog/read/offer";
import { DEFAULT_VIEW } from "../../catalog/store-views";
import { PARENT_TYPES } from "../../catalog/stored/products";
import { countRows } from "../../database/count-rows";
import type { Database, ProductRow } from "../../database/schema";

/** Null when it is not counted, or when its variants or members are. */
export function countedStock({ type, manageStock, quantity }: ProductRow): number | null {
  return manageStock && !PARENT_TYPES.includes(type) ? quantity : null;
}

export function isSoldOut(row: ProductRow): boolean {
  return !row.inStock || (countedStock(row) !== null && !isEnoughToSell(row, quantityForSale(row)));
}

const FOR_SALE = sql<number>`"quantity" - coalesce("reservedQuantity", 0)`;
const STEP = sql`coalesce("quantityStep", 1)`;
const SMALLEST_LINE = sql<number>`(coalesce("minQuantity", 1) + ${STEP} - 1) / ${STEP} * ${STEP}`;

/** The enabled products of which `isSoldOut` holds. */
export function countSoldOut(db: Database): Promise<number> {
  const soldOut = db
    .selectFrom("products")
    .innerJoin("productValues", "productId", "products.id")
    .where("storeView", "=", DEFAULT_VIEW)
    .where("enabled", "=", 1)
    .where((eb) =>
      eb("inStock", "=", 0).or(
        eb("manageStock", "=", 1)
          .and(FOR_SALE, "<", SMALLEST_LINE)
          .and("type", "not in", PARENT_TYPES),
      ),
    );
  return countRows(soldOut);
}
