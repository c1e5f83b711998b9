import { LRUCache } from "lru-cache";
import type { ListingIndex, Slots } from "../listing/listing-index";
import { isSearchable } from "./documents";
import { readQuery, type SearchQuery } from "./query";
import { spellingsOf } from "./spellings";
import type { Prefixes, WordScorer } from "./word-scores";

const CACHE_BYTES = 8_000_000;
/** Above what the most words can add up to. */
const SKU_SCORE = 255;

type PrefixRule = (isLast: boolean) => Prefixes;

/** A counting sort, best first, in which equals keep the merchant's order. */
function ranked(scores: Uint8Array): Slots {
  const starts = new Uint32Array(SKU_SCORE + 1);
  for (let slot = 0; slot < scores.length; slot++) {
    const score = scores[slot] ?? 0;
    if (score > 0) starts[score] = (starts[score] ?? 0) + 1;
  }
  let total = 0;
  for (let score = SKU_SCORE; score > 0; score--) {
    const count = starts[score] ?? 0;
    starts[score] = total;
    total += count;
  }
  const slots = new Uint32Array(total);
  for (let slot = 0; slot < scores.length; slot++) {
    const score = scores[slot] ?? 0;
    if (score === 0) continue;
    const place = starts[score] ?? 0;
    slots[place] = slot;
    starts[score] = place + 1;
  }
  return slots;
}

/** Finds the products that have every word of a text, best first. */
export class Searcher {
  readonly #scorer: WordScorer;
  /** Where each search starts from: 1 for the slots that it may show. */
  readonly #searchable: Uint8Array;
  readonly #words = new LRUCache<string, Uint8Array>({
    max: 1000,
    maxSize: CACHE_BYTES,
    sizeCalculation: (scores) => scores.length + 1,
  });

  constructor(index: ListingIndex, scorer: WordScorer) {
    this.#scorer = scorer;
    this.#searchable = Uint8Array.from(index.entries.map((entry) => Number(isSearchable(entry))));
  }

  /** The last word may be the start of a name. If that finds nothing, any word may be a start. */
  async find(text: string): Promise<Slots> {
    const queries = spellingsOf(text)
      .map(readQuery)
      .filter(({ words }) => words.length > 0);
    const found = await this.#findAny(queries, (isLast) => (isLast ? "names" : "nowhere"));
    return found.length > 0 ? found : this.#findAny(queries, () => "everywhere");
  }

  /** Each product gets its best score among the spellings. */
  async #findAny([first, ...others]: SearchQuery[], prefixesOf: PrefixRule): Promise<Slots> {
    if (!first) return new Uint32Array();
    const best = await this.#totals(first, prefixesOf);
    for (const query of others) {
      const totals = await this.#totals(query, prefixesOf);
      for (let slot = 0; slot < best.length; slot++) {
        best[slot] = Math.max(best[slot] ?? 0, totals[slot] ?? 0);
      }
    }
    return ranked(best);
  }

  async #totals({ words, sku }: SearchQuery, prefixesOf: PrefixRule): Promise<Uint8Array> {
    const totals = this.#searchable.slice();
    for (const { word, isLast } of words) {
      const scores = await this.#scores(word, prefixesOf(isLast));
      let left = 0;
      for (let slot = 0; slot < totals.length; slot++) {
        const total = totals[slot] ?? 0;
        const score = scores[slot] ?? 0;
        const sum = total > 0 && score > 0 ? total + score : 0;
        totals[slot] = sum;
        left |= sum;
      }
      if (!left) break;
    }
    for (const slot of await this.#scorer.slotsOfSku(sku)) totals[slot] = SKU_SCORE;
    return totals;
  }

  async #scores(word: string, prefixes: Prefixes): Promise<Uint8Array> {
    const key = `${prefixes} ${word}`;
    const scores = this.#words.get(key) ?? (await this.#scorer.scores(word, prefixes));
    this.#words.set(key, scores);
    return scores;
  }
}
