import type { Listing, ListingQuery, Money, ProductSort, SelectionSort } from "devanture/commerce";
import { LRUCache } from "lru-cache";
import type { Entry } from "../read/entry";
import type { ShopData } from "../read/shop-data";
import type { VariantTest } from "../read/variants";
import type { Searcher } from "../search/searcher";
import { variantTestOf, type Criteria, type ValueFilter } from "./criteria";
import { facetsOf, type FacetDefinition } from "./facets";
import type { ListingIndex, Slots } from "./listing-index";
import type { Orders, Repriced } from "./orders";
import { scan } from "./scan";

const CACHE_BYTES = 8_000_000;
const MAP_ENTRY_BYTES = 48;

const SORTS: Record<Exclude<ProductSort, "RELEVANCE">, [SelectionSort, boolean]> = {
  NEWEST: ["NEWEST", false],
  NAME: ["NAME", false],
  PRICE_ASC: ["PRICE", false],
  PRICE_DESC: ["PRICE", true],
};

/** The values that are filtered on, by their attribute's code. */
type Chosen = Map<string, Set<string>>;

/** What all the pages and orders of one listing share. */
type Summary = Pick<Listing, "facets" | "priceRange"> & { matches: Slots; repriced: Repriced };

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
    sizeCalculation: ({ matches, repriced }, key) =>
      matches.byteLength + repriced.size * MAP_ENTRY_BYTES + key.length,
  });

  constructor(parts: ListerParts) {
    this.#parts = parts;
  }

  async list(
    query: ListingQuery,
  ): Promise<Omit<Listing, "items"> & { entries: Entry[]; passes: VariantTest }> {
    const { index, orders } = this.#parts;
    const { sort, page, pageSize, ...scope } = query;
    const key = JSON.stringify(scope);
    const chosen: Chosen = new Map();
    for (const { code, values } of query.filters) {
      chosen.set(code, new Set([...(chosen.get(code) ?? []), ...values]));
    }
    const criteria = this.#criteriaOf(query, chosen);
    const summary = this.#summaries.get(key) ?? (await this.#summarise(query, chosen, criteria));
    this.#summaries.set(key, summary);

    const { matches, repriced, facets, priceRange } = summary;
    const offset = (page - 1) * pageSize;
    let slots: Iterable<number> = matches.subarray(offset, offset + pageSize);
    if (sort !== "RELEVANCE") {
      const flags = index.flagsOf(matches);
      const [by, descending] = SORTS[sort];
      const keeps = (slot: number): boolean => flags[slot] === 1;
      slots = orders.page({ sort: by, descending, repriced, keeps, offset, limit: pageSize });
    }
    const passes = variantTestOf(criteria);
    return { entries: index.entriesAt(slots), passes, total: matches.length, facets, priceRange };
  }

  #criteriaOf(query: ListingQuery, chosen: Chosen): Criteria {
    const { minPrice = -Infinity, maxPrice = Infinity } = query;
    const { facets } = this.#parts;
    const filters = facets.flatMap((facet) => this.#filterOn(facet, chosen.get(facet.code)) ?? []);
    return { filters, minPrice, maxPrice };
  }

  async #summarise(query: ListingQuery, chosen: Chosen, criteria: Criteria): Promise<Summary> {
    const { data, index, facets } = this.#parts;
    const found = scan(index, await this.#candidates(query), criteria);
    const { matches, repriced, lowest, highest } = found;
    const money = (amount: number): Money => ({ amount, currency: data.shop.currency });
    const priceRange = lowest <= highest ? { min: money(lowest), max: money(highest) } : null;
    return { matches, repriced, facets: facetsOf(facets, chosen, found), priceRange };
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
