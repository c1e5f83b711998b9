/** A rule that a product meets or not. What it names and the shop doesn't have matches nothing. */
export type ProductCondition =
  | { all: ProductCondition[] }
  | { any: ProductCondition[] }
  | { not: ProductCondition }
  | { skus: string[] }
  /** In one of these categories, or of their descendants. */
  | { categoryIds: string[] }
  /** Has one of the values, whatever their case. Variants count for their product. */
  | { attribute: string; values: string[] }
  /** Inclusive bounds on the final price, in minor units of the shop's currency. */
  | { price: { min?: number; max?: number } };

/** POSITION is the merchant's order, NEWEST starts at the newest, the others at the lowest. */
export type SelectionSort = "POSITION" | "NEWEST" | "NAME" | "SKU" | "PRICE" | "STOCK";

export interface ProductSelection {
  where?: ProductCondition;
  /** POSITION by default. */
  sort?: SelectionSort;
  descending?: boolean;
  limit: number;
}
