import type { SelectionSort } from "devanture/commerce";
import type { Entry } from "../read/entry";
import type { ListingIndex, Slots } from "./listing-index";

type Compare = (a: Entry, b: Entry) => number;

/** All of a shop's slots in each order, sorted on first use. Ties keep the merchant's order. */
export class Orders {
  readonly #index: ListingIndex;
  readonly #comparisons: Record<SelectionSort, Compare>;
  readonly #sorted = new Map<string, Slots>();

  constructor(index: ListingIndex, { compare }: Intl.Collator) {
    this.#index = index;
    this.#comparisons = {
      POSITION: (a, b) => a.position - b.position,
      NEWEST: (a, b) => b.id - a.id,
      NAME: (a, b) => compare(a.name, b.name),
      SKU: (a, b) => compare(a.sku, b.sku),
      PRICE: (a, b) => a.final - b.final,
      STOCK: (a, b) => a.quantity - b.quantity,
    };
  }

  by(sort: SelectionSort, descending: boolean = false): Slots {
    const key = `${sort} ${descending}`;
    let order = this.#sorted.get(key);
    if (!order) {
      const compare = this.#comparisons[sort];
      const sign = descending ? -1 : 1;
      const places = this.#index.entries.map((entry, slot) => ({ entry, slot }));
      places.sort((a, b) => sign * compare(a.entry, b.entry));
      order = Uint32Array.from(places.map(({ slot }) => slot));
      this.#sorted.set(key, order);
    }
    return order;
  }
}

/** Walks an order only as far as the page that is wanted. */
export function pageOf(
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
