import type { Listing, ListingQuery, Money, ProductSort, SelectionSort } from "devanture/commerce";
import { LRUCache } from "lru-cache";
import type { Entry } from "../read/entry";
import type { ShopData } from "../read/shop-data";
import type { Searcher } from "../search/searcher";
import { facetsOf, type FacetDefinition } from "./facets";
import type { ListingIndex, Slots } from "./listing-index";
import { pageOf, type Orders } from "./orders";
import { scan, type ValueFilter } from "./scan";

const CACHE_BYTES = 8_000_000;

const SORTS: Record<Exclude<ProductSort, "RELEVANCE">, [SelectionSort, boolean]> = {
  NEWEST: ["NEWEST", false],
  NAME: ["NAME", false],
  PRICE_ASC: ["PRICE", false],
  PRICE_DESC: ["PRICE", true],
};

/** What all the pages and orders of one listing share. */
type Summary = Pick<Listing, "facets" | "priceRange"> & { matches: Slots };

export interface ListerParts {
  data: ShopData;
  index: ListingIndex;
  facets: FacetDefinition[];
  orders: Orders;
  searcher: Searcher;
}

export class Lister {
  readonly #parts: ListerParts;
  readonly #summaries = new LRUCache<string, Summary>({
    max: 300,
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ matches }, key) => matches.byteLength + key.length,
  });

  constructor(parts: ListerParts) {
    this.#parts = parts;
  }

  async list(query: ListingQuery): Promise<Omit<Listing, "items"> & { entries: Entry[] }> {
    const { index, orders } = this.#parts;
    const { sort, page, pageSize, ...scope } = query;
    const key = JSON.stringify(scope);
    const summary = this.#summaries.get(key) ?? (await this.#summarise(query));
    this.#summaries.set(key, summary);

    const { matches, facets, priceRange } = summary;
    const offset = (page - 1) * pageSize;
    let slots: Iterable<number> = matches.subarray(offset, offset + pageSize);
    if (sort !== "RELEVANCE") {
      const flags = index.flagsOf(matches);
      slots = pageOf(orders.by(...SORTS[sort]), (slot) => flags[slot] === 1, offset, pageSize);
    }
    return { entries: index.entriesAt(slots), total: matches.length, facets, priceRange };
  }

  async #summarise(query: ListingQuery): Promise<Summary> {
    const { data, index, facets } = this.#parts;
    const { minPrice = -Infinity, maxPrice = Infinity } = query;
    const chosen = new Map<string, Set<string>>();
    for (const { code, values } of query.filters) {
      chosen.set(code, new Set([...(chosen.get(code) ?? []), ...values]));
    }
    const filters = facets.flatMap((facet) => this.#filterOn(facet, chosen.get(facet.code)) ?? []);

    const found = scan(index, await this.#candidates(query), { filters, minPrice, maxPrice });
    const { matches, lowest, highest } = found;
    const money = (amount: number): Money => ({ amount, currency: data.shop.currency });
    const priceRange = lowest <= highest ? { min: money(lowest), max: money(highest) } : null;
    return { matches, facets: facetsOf(facets, chosen, found), priceRange };
  }

  #filterOn({ values }: FacetDefinition, chosen: Set<string> | undefined): ValueFilter | null {
    if (!chosen?.size) return null;
    const { valueCount } = this.#parts.index;
    const filter = { selected: new Uint8Array(valueCount), siblings: new Uint8Array(valueCount) };
    for (const { id, value } of values) {
      filter.siblings[id] = 1;
      if (chosen.has(value)) filter.selected[id] = 1;
    }
    return filter;
  }

  async #candidates({ categoryId, search }: ListingQuery): Promise<Slots> {
    const { index, searcher } = this.#parts;
    const listed = categoryId === undefined ? index.listed : index.inCategory(Number(categoryId));
    if (search === undefined) return listed;
    const found = await searcher.find(search);
    if (categoryId === undefined) return found;
    const flags = index.flagsOf(listed);
    return found.filter((slot) => flags[slot]);
  }
}
