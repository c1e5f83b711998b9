import type { ListingIndex, Slots } from "./listing-index";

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
  /** By value id, how many products have it and pass all but its own attribute's filter. */
  counts: Uint32Array;
  /** Among the products that pass all but the price bounds. With none, lowest is above highest. */
  lowest: number;
  highest: number;
}

/** Filters and counts in one pass. It is the hot loop of a listing, so it allocates nothing. */
export function scan(index: ListingIndex, candidates: Slots, criteria: Criteria): Scan {
  const { prices, valueStarts, valueIds } = index;
  const { filters, minPrice, maxPrice } = criteria;
  const matches = new Uint32Array(candidates.length);
  const counts = new Uint32Array(index.valueCount);
  let total = 0;
  let lowest = Infinity;
  let highest = -Infinity;

  for (let next = 0; next < candidates.length; next++) {
    const slot = candidates[next] ?? 0;
    let failures = 0;
    let failed: ValueFilter | undefined;
    for (let at = 0; at < filters.length && failures < 2; at++) {
      const filter = filters[at];
      if (!filter || index.hasValueIn(slot, filter.selected)) continue;
      failures++;
      failed = filter;
    }
    if (failures > 1) continue;

    const price = prices[slot] ?? 0;
    if (!failed && price < lowest) lowest = price;
    if (!failed && price > highest) highest = price;
    if (price < minPrice || price > maxPrice) continue;
    if (!failed) matches[total++] = slot;

    // A product that fails one filter would show if that facet's choice were widened.
    const counted = failed?.siblings;
    for (let at = valueStarts[slot] ?? 0, end = valueStarts[slot + 1] ?? 0; at < end; at++) {
      const id = valueIds[at] ?? 0;
      counts[id] = (counts[id] ?? 0) + (counted ? (counted[id] ?? 0) : 1);
    }
  }
  return { matches: matches.slice(0, total), counts, lowest, highest };
}
