import type { ListingIndex } from "./listing-index";
import type { Criteria, Scan, ValueFilter } from "./criteria";

/** What a scan has found so far among the products that have variants. */
interface VariantTally extends Omit<Scan, "matches"> {
  /** By value id, the last slot that it was counted for: a product counts once. */
  countedFor: Int32Array;
  /** By value id, the place of the filter that a variant with it fails, or -1. */
  refusedBy: Int32Array;
}

export function startTally(
  { valueCount }: ListingIndex,
  filters: ValueFilter[],
  counts: Uint32Array,
): VariantTally {
  const refusedBy = new Int32Array(valueCount).fill(-1);
  filters.forEach(({ siblings, selected }, place) => {
    for (let id = 0; id < valueCount; id++)
      if (siblings[id] && !selected[id]) refusedBy[id] = place;
  });
  const countedFor = new Int32Array(valueCount).fill(-1);
  return {
    counts,
    countedFor,
    refusedBy,
    lowest: Infinity,
    highest: -Infinity,
    repriced: new Map(),
  };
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
  const { counts, countedFor, refusedBy } = tally;
  const productFailure = failedByProduct ? filters.indexOf(failedByProduct) : -1;
  const firstOffer = index.offerStarts[slot] ?? 0;
  let passing = 0;
  let cheapest = Infinity;
  let cheapestInStock = Infinity;
  let hasOwnValuesCounted = false;

  for (let row = 0; row < rows.length; row += width) {
    let failure = productFailure;
    let failsTwo = false;
    for (let at = row + 1; at < row + width; at++) {
      const refusal = refusedBy[rows[at] ?? 0] ?? -1;
      if (refusal < 0 || refusal === failure) continue;
      failsTwo = failure >= 0;
      failure = refusal;
    }
    if (failsTwo) continue;
    const failed = failure >= 0;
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
    if (failure === productFailure) hasOwnValuesCounted = true;
    for (let at = row + 1; at < row + width; at++) {
      const id = rows[at] ?? 0;
      if (countedFor[id] === slot || (failed && refusedBy[id] !== failure)) continue;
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
