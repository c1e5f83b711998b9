import { wordsOf } from "../../catalog/search/words";
import { valuesIn, loadProducts, type StoredProduct } from "../../catalog/stored/products";
import { readState } from "../../catalog/stored/revision";
import { batches } from "../../database/batches";
import type { CatalogStateRow, Database } from "../../database/schema";
import { isSoldOut } from "./stock";

export type ProductFilter = "enabled" | "disabled" | "sold-out";

interface Card {
  id: number;
  /** Its SKU and every name that it has, with no case or accents. The SKU is one word. */
  text: string;
  hasPage: boolean;
  enabled: boolean;
  soldOut: boolean;
}

const FILTERS: Record<ProductFilter, (card: Card) => boolean> = {
  enabled: ({ enabled }) => enabled,
  disabled: ({ enabled }) => !enabled,
  "sold-out": ({ enabled, soldOut }) => enabled && soldOut,
};

const MAX_WORDS = 12;

const fold = (text: string): string => wordsOf(text).join(" ");
const join = (folded: string): string => folded.replaceAll(" ", "");

function cardOf(product: StoredProduct): Card {
  const { row } = product;
  const names = [...product.values.values()].map(({ name }) => fold(name ?? ""));
  const { enabled, visibility } = valuesIn(product, []);
  return {
    id: row.id,
    text: [join(fold(row.sku)), ...names, ""].join(" "),
    hasPage: visibility !== "none",
    enabled: enabled === 1,
    soldOut: isSoldOut(row),
  };
}

/**
 * Finds any product by a part of its name or SKU. The shop's own index won't do, since it leaves out
 * what shoppers can't find, and SQL's `like` knows no accents. It is loaded on first use.
 */
export class ProductFinder {
  readonly #db: Database;
  /** In the merchant's order, which only a change of structure alters. */
  #cards = new Map<number, Card>();
  #state: CatalogStateRow | undefined;
  #refreshed: Promise<unknown> = Promise.resolve();

  constructor(db: Database) {
    this.#db = db;
  }

  /** A whole SKU comes first, then the products that have a page, and then their variants. */
  async find(query: string, filter: ProductFilter | undefined): Promise<number[]> {
    const refresh = (): Promise<void> => this.#refresh();
    await (this.#refreshed = this.#refreshed.then(refresh, refresh));

    const words = query.split(/\s+/).map(fold).filter(Boolean).slice(0, MAX_WORDS);
    if (words.length === 0 && query.trim() !== "") return [];
    const wholeSku = `${join(words.join(""))} `;
    const spellings = words.map((word) => [...new Set([word, join(word)])]);
    const exact: number[] = [];
    const pages: number[] = [];
    const others: number[] = [];
    for (const card of this.#cards.values()) {
      if (filter && !FILTERS[filter](card)) continue;
      if (!spellings.every((ways) => ways.some((way) => card.text.includes(way)))) continue;
      if (card.text.startsWith(wholeSku)) exact.push(card.id);
      else (card.hasPage ? pages : others).push(card.id);
    }
    return exact.concat(pages, others);
  }

  async #refresh(): Promise<void> {
    const state = await readState(this.#db);
    const known =
      this.#state?.structureRevision === state.structureRevision ? this.#state : undefined;
    if (known?.revision === state.revision) return;
    const changed = await this.#db
      .selectFrom("products")
      .select("id")
      .where("revision", ">", known?.revision ?? -1)
      .orderBy("position")
      .execute();
    const cards = known ? this.#cards : new Map<number, Card>();
    for await (const ids of batches(changed.map(({ id }) => id))) {
      const products = await loadProducts(this.#db, "id", ids, { brief: true });
      for (const product of products.values()) cards.set(product.row.id, cardOf(product));
    }
    this.#cards = cards;
    this.#state = state;
  }
}
