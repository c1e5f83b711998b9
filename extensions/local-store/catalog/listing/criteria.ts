import type { VariantTest } from "../read/variants";
import type { Slots } from "./listing-index";
import type { Repriced } from "./orders";

/** Each has a flag for each value id. */
export interface ValueFilter {
  /** A product passes with any of these. */
  selected: Uint8Array;
  /** All the values of the filter's attribute. */
  siblings: Uint8Array;
}

export interface Criteria {
  filters: ValueFilter[];
  minPrice: number;
  maxPrice: number;
}

export interface Scan {
  /** In the order of the candidates. */
  matches: Slots;
  /** The matches whose cheapest variant does not pass, with the price of the one that is shown. */
  repriced: Repriced;
  /** By value id, how many products have it and pass all but its own attribute's filter. */
  counts: Uint32Array;
  /** Among the variants that pass all but the price bounds. With none, lowest is above highest. */
  lowest: number;
  highest: number;
}

/** For a variant of a product that is among the matches. */
export function variantTestOf({ filters, minPrice, maxPrice }: Criteria): VariantTest {
  return ({ price, valueIds }) =>
    price >= minPrice &&
    price <= maxPrice &&
    valueIds.every((id) =>
      filters.every(({ siblings, selected }) => !siblings[id] || selected[id]),
    );
}
