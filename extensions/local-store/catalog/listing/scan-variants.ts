import type { Variants } from "../read/variants";
import type { ListingIndex } from "./listing-index";
import type { Criteria, Scan, ValueFilter } from "./criteria";

/** What a scan has found so far among the products that have variants. */
export interface VariantTally extends Omit<Scan, "matches"> {
  /** By value id, the last slot that it was counted for: a product counts once. */
  countedFor: Int32Array;
}

/** For a product that fails two filters, and so counts in no facet. */
const SEVERAL: ValueFilter = { selected: new Uint8Array(), siblings: new Uint8Array() };

/** The filter that a product fails, with its options taken from the variant at that row. */
function failedBy(
  { rows, width }: Variants,
  row: number,
  filters: ValueFilter[],
  failedByProduct: ValueFilter | undefined,
): ValueFilter | undefined {
  let failed = failedByProduct;
  for (let at = row + 1; at < row + width; at++) {
    const id = rows[at] ?? 0;
    for (const filter of filters) {
      if (!filter.siblings[id] || filter.selected[id] || filter === failed) continue;
      if (failed) return SEVERAL;
      failed = filter;
    }
  }
  return failed;
}

/** Whether one variant passes everything. Values are counted from the variants that have them. */
export function scanVariants(
  index: ListingIndex,
  slot: number,
  failedByProduct: ValueFilter | undefined,
  { filters, minPrice, maxPrice }: Criteria,
  tally: VariantTally,
): boolean {
  const entry = index.entries[slot];
  if (!entry?.variants) return false;
  const { offers, rows, width } = entry.variants;
  const { counts, countedFor } = tally;
  const firstOffer = index.offerStarts[slot] ?? 0;
  let passing = 0;
  let cheapest = Infinity;
  let cheapestInStock = Infinity;
  let hasOwnValuesCounted = false;

  for (let row = 0; row < rows.length; row += width) {
    const failed = failedBy(entry.variants, row, filters, failedByProduct);
    if (failed === SEVERAL) continue;
    const offer = rows[row] ?? 0;
    const price = index.offerPrices[firstOffer + offer] ?? 0;
    if (!failed && price < tally.lowest) tally.lowest = price;
    if (!failed && price > tally.highest) tally.highest = price;
    if (price < minPrice || price > maxPrice) continue;
    if (!failed) {
      passing++;
      cheapest = Math.min(cheapest, price);
      if (offers[offer]?.inStock) cheapestInStock = Math.min(cheapestInStock, price);
    }
    if (failed === failedByProduct) hasOwnValuesCounted = true;
    for (let at = row + 1; at < row + width; at++) {
      const id = rows[at] ?? 0;
      if (countedFor[id] === slot || (failed && !failed.siblings[id])) continue;
      countedFor[id] = slot;
      counts[id] = (counts[id] ?? 0) + 1;
    }
  }

  const { valueIds, options } = entry;
  const firstOwn = options.reduce((sum, { values }) => sum + values.length, 0);
  for (let at = firstOwn; hasOwnValuesCounted && at < valueIds.length; at++) {
    const id = valueIds[at] ?? 0;
    counts[id] = (counts[id] ?? 0) + (failedByProduct?.siblings[id] ?? 1);
  }
  const price = cheapestInStock < Infinity ? cheapestInStock : cheapest;
  if (passing > 0 && price !== index.prices[slot]) tally.repriced.set(slot, price);
  return passing > 0;
}
