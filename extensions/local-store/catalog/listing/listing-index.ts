import type { Entry } from "../read/entry";
import type { ShopData } from "../read/shop-data";

/** Places in `ListingIndex.entries`. */
export type Slots = Uint32Array;

const NONE: Slots = new Uint32Array();

const isListed = ({ visibility }: Entry): boolean => visibility !== "search";

/** A shop's products in flat arrays, which a listing scans without touching an object. */
export class ListingIndex {
  /** In the merchant's order. A product's place here is its slot. */
  readonly entries: Entry[];
  /** The final prices, in the shop's currency. */
  readonly prices: Float64Array;
  /** The prices of a slot's `variants.offers` are `offerPrices`, from `offerStarts[slot]` on. */
  readonly offerStarts: Uint32Array;
  readonly offerPrices: Float64Array;
  /** A slot's attribute values are `valueIds`, from `valueStarts[slot]` to the next slot's start. */
  readonly valueStarts: Uint32Array;
  readonly valueIds: Uint32Array;
  /** One more than the highest value id. */
  readonly valueCount: number;
  /** Those that the catalogue lists, as opposed to those that only a search finds. */
  readonly listed: Slots;
  readonly #byCategory = new Map<number, Slots>();

  constructor({ entries, convert, table, tree }: ShopData) {
    this.entries = [...entries.values()].sort((a, b) => a.position - b.position);
    this.valueCount = table.all.length;
    this.prices = new Float64Array(entries.size);
    this.offerStarts = new Uint32Array(entries.size + 1);
    this.valueStarts = new Uint32Array(entries.size + 1);
    this.valueIds = new Uint32Array(
      this.entries.reduce((sum, { valueIds }) => sum + valueIds.length, 0),
    );

    const offerPrices: number[] = [];
    const listed: number[] = [];
    const byCategory = new Map<number, number[]>([...tree.keys()].map((id) => [id, []]));
    let end = 0;
    this.entries.forEach((entry, slot) => {
      this.prices[slot] = convert(entry.final, entry.taxClass);
      entry.variants?.offers.forEach(({ final, taxClass }) =>
        offerPrices.push(convert(final, taxClass)),
      );
      this.offerStarts[slot + 1] = offerPrices.length;
      for (const id of entry.valueIds) this.valueIds[end++] = id;
      this.valueStarts[slot + 1] = end;
      if (!isListed(entry)) return;
      listed.push(slot);
      for (const categoryId of entry.categoryIds) {
        for (const { id } of tree.get(categoryId)?.trail ?? []) {
          const slots = byCategory.get(id);
          if (slots?.at(-1) !== slot) slots?.push(slot);
        }
      }
    });
    this.offerPrices = Float64Array.from(offerPrices);
    this.listed = Uint32Array.from(listed);
    for (const [id, slots] of byCategory) this.#byCategory.set(id, Uint32Array.from(slots));
  }

  /** The listed products of a category and of its descendants. */
  inCategory(id: number): Slots {
    return this.#byCategory.get(id) ?? NONE;
  }

  /** `wanted` has a flag for each value id. */
  hasValueIn(slot: number, wanted: Uint8Array): boolean {
    const { valueStarts, valueIds } = this;
    for (let at = valueStarts[slot] ?? 0, end = valueStarts[slot + 1] ?? 0; at < end; at++) {
      if (wanted[valueIds[at] ?? 0]) return true;
    }
    return false;
  }

  /** A flag for each slot. */
  flagsOf(slots: Slots): Uint8Array {
    const flags = new Uint8Array(this.entries.length);
    for (let at = 0; at < slots.length; at++) flags[slots[at] ?? 0] = 1;
    return flags;
  }

  entriesAt(slots: Iterable<number>): Entry[] {
    return [...slots].flatMap((slot) => this.entries[slot] ?? []);
  }
}
