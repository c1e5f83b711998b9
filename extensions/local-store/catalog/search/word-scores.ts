import type { Database } from "../../database/schema";
import { findDocuments } from "../../database/search-terms";
import { isYesOrNo } from "../labels/attributes";
import type { FacetDefinition } from "../listing/facets";
import type { ListingIndex } from "../listing/listing-index";
import type { ShopData } from "../read/shop-data";
import { IN_NAME, IN_TEXT, isSearchable, WHOLE_SKU } from "./documents";
import { formsOf } from "./query";
import { wordsOf } from "./words";

/** What a word is worth by where it is found. A product gets the best that applies. */
const WEIGHTS = { text: 1, value: 3, category: 4, startOfName: 6, name: 9 };

/** Where a word also matches those that start with it. */
export type Prefixes = "nowhere" | "names" | "everywhere";

interface Labelled {
  id: number;
  words: string[];
}

/** Finds one word in one shop. */
export class WordScorer {
  readonly #db: Database;
  readonly #index: ListingIndex;
  /** By document id, its slot, or -1 if a search of this shop doesn't show it. */
  readonly #slots: Int32Array;
  readonly #categories: Labelled[];
  readonly #values: Labelled[];

  constructor(db: Database, { tree }: ShopData, index: ListingIndex, facets: FacetDefinition[]) {
    this.#db = db;
    this.#index = index;
    const lastId = index.entries.reduce((last, { documentId }) => Math.max(last, documentId), 0);
    this.#slots = new Int32Array(lastId + 1).fill(-1);
    index.entries.forEach((entry, slot) => {
      if (isSearchable(entry)) this.#slots[entry.documentId] = slot;
    });
    this.#categories = [...tree].map(([id, { name }]) => ({ id, words: wordsOf(name) }));
    this.#values = facets
      .flatMap(({ values }) => values.filter(({ value }) => !isYesOrNo(value)))
      .map(({ id, label }) => ({ id, words: wordsOf(label) }));
  }

  async slotsOfSku(sku: string): Promise<number[]> {
    const ids = await findDocuments(this.#db, [WHOLE_SKU + sku]);
    return ids.map((id) => this.#slots[id] ?? -1).filter((slot) => slot >= 0);
  }

  /** By slot: 0 where the word is not found. Weights are written from the lowest up. */
  async scores(word: string, prefixes: Prefixes): Promise<Uint8Array> {
    const scores = new Uint8Array(this.#index.entries.length);
    const forms = formsOf(word);
    const mark = async (
      weight: number,
      place: string,
      terms: string[],
      isPrefix: boolean,
    ): Promise<void> => {
      const placed = terms.map((term) => place + term);
      for (const id of await findDocuments(this.#db, placed, isPrefix ? place + word : undefined)) {
        const slot = this.#slots[id] ?? -1;
        if (slot >= 0) scores[slot] = weight;
      }
    };
    const matches = (other: string): boolean =>
      forms.includes(other) || (prefixes === "everywhere" && other.startsWith(word));

    await mark(WEIGHTS.text, IN_TEXT, forms, prefixes === "everywhere");
    this.#markLabels(scores, ({ words }) => words.some(matches));
    if (prefixes !== "nowhere") await mark(WEIGHTS.startOfName, IN_NAME, [], true);
    await mark(WEIGHTS.name, IN_NAME, forms, false);
    return scores;
  }

  #markLabels(scores: Uint8Array, matches: (label: Labelled) => boolean): void {
    const index = this.#index;
    const values = this.#values.filter(matches);
    const wanted = new Uint8Array(index.valueCount);
    for (const { id } of values) wanted[id] = 1;
    for (let slot = 0; values.length > 0 && slot < scores.length; slot++) {
      if (index.hasValueIn(slot, wanted)) scores[slot] = WEIGHTS.value;
    }
    for (const { id } of this.#categories.filter(matches)) {
      for (const slot of index.inCategory(id)) scores[slot] = WEIGHTS.category;
    }
  }
}
