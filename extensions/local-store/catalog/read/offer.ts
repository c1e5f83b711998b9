import type { ProductRow, ValuesRow } from "../../database/schema";
import { endOf, NEVER, startOf } from "./clock";

/** What a product sells for at one minute, in minor units of the base currency. */
export interface Offer {
  final: number;
  regular: number;
  from: boolean;
  taxClass: string | null;
  inStock: boolean;
  /** How many are left. One that isn't counted has more than any other. */
  quantity: number;
  /** The next minute at which a special price starts or is over. */
  changesAt: number;
}

const UNCOUNTED = 1_000_000_000;

type StockRow = Pick<
  ProductRow,
  "quantity" | "manageStock" | "reservedQuantity" | "minQuantity" | "quantityStep"
>;

/** What is in stock and not kept back. */
export function quantityForSale({ manageStock, quantity, reservedQuantity }: StockRow): number {
  return manageStock && quantity !== null ? quantity - (reservedQuantity ?? 0) : UNCOUNTED;
}

/** The fewest that a cart would take. */
export function smallestLine({ minQuantity, quantityStep }: StockRow): number {
  const step = quantityStep ?? 1;
  return Math.ceil((minQuantity ?? 1) / step) * step;
}

export function isEnoughToSell(row: StockRow, quantity: number): boolean {
  return quantity >= smallestLine(row);
}

/** Null for a product that has no price. */
export function ownOffer(row: ProductRow, values: ValuesRow, minute: number): Offer | null {
  const { price: regular, specialPrice, specialFrom, specialTo } = values;
  if (regular === null) return null;
  const starts = specialFrom ? startOf(specialFrom) : minute;
  const ends = specialTo ? endOf(specialTo) : NEVER;
  // A special price of 0 is a blank that was filled in, and never a gift.
  const applies = specialPrice !== null && specialPrice > 0 && starts <= minute && minute < ends;
  const quantity = quantityForSale(row);
  return {
    final: applies ? Math.min(specialPrice, regular) : regular,
    regular,
    from: false,
    taxClass: row.taxClass,
    inStock: row.inStock === 1 && isEnoughToSell(row, quantity),
    quantity,
    changesAt: [starts, ends].find((next) => next > minute) ?? NEVER,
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
    changesAt: children.reduce((first, { changesAt }) => Math.min(first, changesAt), NEVER),
  };
}
