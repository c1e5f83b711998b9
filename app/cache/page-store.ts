import { LRUCache } from "lru-cache";
import type { Encoding } from "../server/compression";
import { makeCopy, sizeOf, withEncoding, type Copy } from "./copy";
import type { Invalidation } from "./invalidation";
import { matcherOf } from "./tags";

/** The copies, bounded in bytes. The one that was used longest ago goes first. */
export class PageStore {
  readonly #copies: LRUCache<string, Copy>;
  readonly #invalidation: Invalidation;

  constructor(maxBytes: number, invalidation: Invalidation) {
    this.#invalidation = invalidation;
    this.#copies = new LRUCache({
      maxSize: maxBytes,
      // One huge page must not push out all the others.
      maxEntrySize: Math.ceil(maxBytes / 8),
      sizeCalculation: sizeOf,
    });
    invalidation.onInvalidate((targets) => {
      const isTouched = matcherOf(targets);
      const touched = [...this.#copies].filter(([, copy]) => isTouched(copy.shopId, copy.tags));
      for (const [key] of touched) this.#copies.delete(key);
    });
  }

  get(key: string, now: number): Copy | undefined {
    const copy = this.#copies.get(key);
    return copy && now < copy.usableUntil ? copy : undefined;
  }

  /** @param epoch That of the caches when the page began to be made. */
  async add(key: string, source: Parameters<typeof makeCopy>[0], epoch: number): Promise<void> {
    const copy = await makeCopy(source);
    if (epoch === this.#invalidation.epoch) this.#copies.set(key, copy);
  }

  async addEncoding(key: string, copy: Copy, encoding: Encoding): Promise<Copy> {
    const wider = await withEncoding(copy, encoding);
    if (this.#copies.peek(key) === copy) this.#copies.set(key, wider);
    return wider;
  }

  delete(key: string): void {
    this.#copies.delete(key);
  }
}
