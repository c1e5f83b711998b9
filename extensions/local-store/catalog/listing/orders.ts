import type { SelectionSort } from "devanture/commerce";
import type { Entry } from "../read/entry";
import type { ListingIndex, Slots } from "./listing-index";

interface Place {
  entry: Entry;
  slot: number;
}

type Compare = (a: Place, b: Place) => number;

/** By slot, the price that a listing shows where it is not the product's own. */
export type Repriced = Map<number, number>;

interface PageQuery {
  sort: SelectionSort;
  descending?: boolean;
  repriced: Repriced;
  keeps: (slot: number) => boolean;
  offset: number;
  limit: number;
}

/** All of a shop's slots in each order, sorted on first use. Ties keep the merchant's order. */
export class Orders {
  readonly #index: ListingIndex;
  readonly #comparisons: Record<SelectionSort, Compare>;
  readonly #sorted = new Map<string, Slots>();

  constructor(index: ListingIndex, { compare }: Intl.Collator) {
    this.#index = index;
    this.#comparisons = {
      POSITION: (a, b) => a.slot - b.slot,
      NEWEST: (a, b) => b.entry.id - a.entry.id,
      NAME: (a, b) => compare(a.entry.name, b.entry.name),
      SKU: (a, b) => compare(a.entry.sku, b.entry.sku),
      PRICE: (a, b) => (index.prices[a.slot] ?? 0) - (index.prices[b.slot] ?? 0),
      STOCK: (a, b) => a.entry.quantity - b.entry.quantity,
    };
  }

  by(sort: SelectionSort, descending: boolean = false): Slots {
    const key = `${sort} ${descending}`;
    let order = this.#sorted.get(key);
    if (!order) {
      const compare = this.#comparisons[sort];
      const sign = descending ? -1 : 1;
      const places = this.#index.entries.map((entry, slot) => ({ entry, slot }));
      places.sort((a, b) => sign * compare(a, b));
      order = Uint32Array.from(places.map(({ slot }) => slot));
      this.#sorted.set(key, order);
    }
    return order;
  }

  /** A page of the slots that are kept. By price, the repriced go where their price puts them. */
  page({ sort, descending = false, repriced, keeps, offset, limit }: PageQuery): number[] {
    const order = this.by(sort, descending);
    if (sort !== "PRICE" || repriced.size === 0) return pageOf(order, keeps, offset, limit);

    const { prices } = this.#index;
    const sign = descending ? -1 : 1;
    const end = offset + limit;
    const isMoved = new Uint8Array(prices.length);
    for (const slot of repriced.keys()) isMoved[slot] = 1;
    const stayed = pageOf(order, (slot) => !isMoved[slot] && keeps(slot), 0, end);
    const last = stayed.length < end ? Infinity : sign * (prices[stayed.at(-1) ?? 0] ?? 0);
    const places = stayed.map((slot) => ({ slot, rank: sign * (prices[slot] ?? 0) }));
    repriced.forEach((price, slot) => {
      if (sign * price <= last && keeps(slot)) places.push({ slot, rank: sign * price });
    });
    places.sort((a, b) => a.rank - b.rank || a.slot - b.slot);
    return places.slice(offset, end).map(({ slot }) => slot);
  }
}

/** Walks an order only as far as the page that is wanted. */
function pageOf(
  order: Slots,
  keeps: (slot: number) => boolean,
  offset: number,
  limit: number,
): number[] {
  const page: number[] = [];
  for (let at = 0, skipped = 0; at < order.length && page.length < limit; at++) {
    const slot = order[at] ?? 0;
    if (keeps(slot) && skipped++ >= offset) page.push(slot);
  }
  return page;
}
