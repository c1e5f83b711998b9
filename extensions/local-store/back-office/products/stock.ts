import { PARENT_TYPES } from "../../catalog/stored/products";
import type { ProductRow } from "../../database/schema";

/** Null when it is not counted, or when its variants or members are. */
export function countedStock({ type, manageStock, quantity }: ProductRow): number | null {
  return manageStock && !PARENT_TYPES.includes(type) ? quantity : null;
}

export function isSoldOut(row: ProductRow): boolean {
  return !row.inStock || (countedStock(row) ?? 1) <= 0;
}
