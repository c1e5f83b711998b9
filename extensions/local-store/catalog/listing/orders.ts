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

  /** The order by price, with the repriced slots moved to where their shown price puts them. */
  byShownPrice(repriced: Repriced, descending: boolean = false): Slots {
    const usual = this.by("PRICE", descending);
    if (repriced.size === 0) return usual;
    const { prices } = this.#index;
    const sign = descending ? -1 : 1;
    const moved = [...repriced].sort((a, b) => sign * (a[1] - b[1]) || a[0] - b[0]);
    const isMoved = this.#index.flagsOf(Uint32Array.from(repriced.keys()));
    const order = new Uint32Array(usual.length);
    let end = 0;
    let next = 0;
    for (const [movedSlot, price] of moved) {
      for (; next < usual.length; next++) {
        const slot = usual[next] ?? 0;
        if (isMoved[slot]) continue;
        if ((sign * ((prices[slot] ?? 0) - price) || slot - movedSlot) > 0) break;
        order[end++] = slot;
      }
      order[end++] = movedSlot;
    }
    for (; next < usual.length; next++) {
      const slot = usual[next] ?? 0;
      if (!isMoved[slot]) order[end++] = slot;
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
