import type { Criteria, Scan, ValueFilter } from "./criteria";
import type { ListingIndex, Slots } from "./listing-index";
import { scanVariants, startTally } from "./scan-variants";

/** Filters and counts in one pass. It is the hot loop of a listing, so it allocates little. */
export function scan(index: ListingIndex, candidates: Slots, criteria: Criteria): Scan {
  const { prices, valueStarts, valueIds, offerStarts, offerPrices } = index;
  const { filters, minPrice, maxPrice } = criteria;
  const matches = new Uint32Array(candidates.length);
  const counts = new Uint32Array(index.valueCount);
  let total = 0;
  let lowest = Infinity;
  let highest = -Infinity;
  const tally = startTally(index, filters, counts);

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

    // With no filter and every price within the bounds, variants need not be told apart.
    let variantsDiffer = false;
    for (let at = offerStarts[slot] ?? 0, end = offerStarts[slot + 1] ?? 0; at < end; at++) {
      const price = offerPrices[at] ?? 0;
      variantsDiffer = filters.length > 0 || price < minPrice || price > maxPrice;
      if (variantsDiffer) break;
      if (price < lowest) lowest = price;
      if (price > highest) highest = price;
    }
    if (variantsDiffer) {
      if (scanVariants(index, slot, failed, criteria, tally)) matches[total++] = slot;
      continue;
    }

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
  return {
    matches: matches.slice(0, total),
    repriced: tally.repriced,
    counts,
    lowest: Math.min(lowest, tally.lowest),
    highest: Math.max(highest, tally.highest),
  };
}
