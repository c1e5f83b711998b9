import { LRUCache } from "lru-cache";

const MOST_CHARACTERS = 1_000_000;
const LONGEST_QUERY = 50_000;

/**
 * For what is parsed from a query's text. Yoga's own cache counts entries alone, so a thousand
 * queries of a megabyte each would all be kept.
 */
export function createDocumentCache<Value extends object>(): LRUCache<string, Value> {
  return new LRUCache<string, Value>({
    max: 1000,
    maxSize: MOST_CHARACTERS,
    maxEntrySize: LONGEST_QUERY,
    sizeCalculation: (_, query) => query.length + 1,
  });
}
