import type { Child } from "./family";
import type { Offer } from "./offer";
import type { ValueTable } from "./value-table";

export type VariantOffer = Pick<Offer, "final" | "regular" | "taxClass" | "inStock">;

/** A product's variants or members, packed for a listing to scan. */
export interface Variants {
  /** Each different one, once. */
  offers: VariantOffer[];
  /** A row for each variant: its place in `offers`, then the id of its value of each option. */
  rows: readonly number[];
  /** The length of a row. */
  width: number;
}

export interface ListedVariant {
  offer: VariantOffer;
  /** In the shop's currency. */
  price: number;
  /** In the order of the product's options. */
  valueIds: readonly number[];
}

/** Tells which of a product's variants a listing is about. */
export type VariantTest = (variant: ListedVariant) => boolean;

export function packVariants(
  children: Child[],
  codes: string[],
  isParentInStock: boolean,
  table: ValueTable,
): Variants | null {
  if (children.length === 0) return null;
  const offers: VariantOffer[] = [];
  const places = new Map<string, number>();
  const rows = children.flatMap(({ offer, selection }) => {
    const { final, regular, taxClass } = offer;
    const inStock = offer.inStock && isParentInStock;
    const key = [final, regular, taxClass, inStock].join();
    const place = places.get(key) ?? offers.push({ final, regular, taxClass, inStock }) - 1;
    places.set(key, place);
    return [place, ...codes.map((code) => table.add(code, selection.get(code) ?? "").id)];
  });
  // An array that has grown keeps spare room, and its copy has none.
  return { offers: offers.slice(), rows: rows.slice(), width: codes.length + 1 };
}

export function unpackVariants(
  { offers, rows, width }: Variants,
  convert: (amount: number, taxClass: string | null) => number,
): ListedVariant[] {
  const variants: ListedVariant[] = [];
  for (let row = 0; row < rows.length; row += width) {
    const offer = offers[rows[row] ?? 0];
    if (!offer) continue;
    const price = convert(offer.final, offer.taxClass);
    variants.push({ offer, price, valueIds: rows.slice(row + 1, row + width) });
  }
  return variants;
}

/** Those that can be bought, or all of them if none can. The cheapest comes first. */
export function onOffer(variants: ListedVariant[]): ListedVariant[] {
  const available = variants.filter(({ offer }) => offer.inStock);
  return (available.length > 0 ? available : variants).toSorted((a, b) => a.price - b.price);
}
