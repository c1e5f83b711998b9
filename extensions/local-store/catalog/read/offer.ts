import type { ProductRow, ValuesRow } from "../../database/schema";
import { dayOf, NEVER } from "./days";

/** What a product sells for on one day, in minor units of the base currency. */
export interface Offer {
  final: number;
  regular: number;
  from: boolean;
  taxClass: string | null;
  inStock: boolean;
  /** How many are left. One that isn't counted has more than any other. */
  quantity: number;
  /** The next day on which a special price starts or is over. */
  changesOn: number;
}

const UNCOUNTED = 1_000_000_000;

/** Null for a product that has no price. */
export function ownOffer(row: ProductRow, values: ValuesRow, day: number): Offer | null {
  const { price: regular, specialPrice, specialFrom, specialTo } = values;
  if (regular === null) return null;
  const starts = specialFrom ? dayOf(specialFrom) : day;
  const isOverOn = specialTo ? dayOf(specialTo) + 1 : NEVER;
  const applies = specialPrice !== null && starts <= day && day < isOverOn;
  const quantity = (row.manageStock ? row.quantity : null) ?? UNCOUNTED;
  return {
    final: applies ? Math.min(specialPrice, regular) : regular,
    regular,
    from: false,
    taxClass: row.taxClass,
    inStock: row.inStock === 1 && quantity > 0,
    quantity,
    changesOn: [starts, isOverOn].find((next) => next > day) ?? NEVER,
  };
}

/** That of the cheapest variant or member that can be bought, or else of the cheapest. */
export function parentOffer(row: ProductRow, children: Offer[]): Offer | null {
  const available = children.filter(({ inStock }) => inStock);
  const shown = available.length > 0 ? available : children;
  const [cheapest] = shown.toSorted((a, b) => a.final - b.final);
  if (!cheapest) return null;
  return {
    final: cheapest.final,
    regular: cheapest.regular,
    from: shown.some(({ final }) => final !== cheapest.final),
    taxClass: cheapest.taxClass,
    inStock: row.inStock === 1 && available.length > 0,
    quantity: Math.min(
      available.reduce((sum, { quantity }) => sum + quantity, 0),
      UNCOUNTED,
    ),
    changesOn: children.reduce((first, { changesOn }) => Math.min(first, changesOn), NEVER),
  };
}
