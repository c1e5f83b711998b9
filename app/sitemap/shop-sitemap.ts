import type { GlobalServices } from "../server/services";
import { within } from "../server/within";
import type { Shop } from "../shops/shop";
import type { SitemapFile, SitemapStore } from "./store";

/** For data whose changes nobody announces. */
const MAX_AGE_MS = 60 * 60_000;

/** How long a crawler waits for a new sitemap, when there is a former one and when there is none. */
const PATIENCE_MS = { former: 5000, none: 25_000 };

/** A sitemap that takes longer than this is then left alone for ten times as long as it took. */
const COSTLY_MS = 2000;
const REST_AFTER_FAILURE_MS = 1000;

export interface ShopSitemapSources extends Pick<GlobalServices, "Cache" | "logger"> {
  shop: Shop;
  store: SitemapStore;
  generate(): Promise<unknown>;
}

/** Decides when one shop's sitemap is made again: on demand, and once for all who are asking. */
export class ShopSitemap {
  readonly shop: Shop;
  readonly store: SitemapStore;
  readonly #sources: ShopSitemapSources;
  #made: { epoch: number; at: number } | undefined;
  #restsUntil = 0;
  #underWay: Promise<void> | undefined;

  constructor(sources: ShopSitemapSources) {
    this.shop = sources.shop;
    this.store = sources.store;
    this.#sources = sources;
  }

  /** The newest whole sitemap. Undefined if none could be made, or not yet. */
  async files(): Promise<SitemapFile[] | undefined> {
    await this.#sources.Cache.catchUp();
    const made = this.#made;
    const former = await this.store.read();
    // One may have been finished while the former was being read.
    if (made !== this.#made) return this.store.read();
    if ((former && this.#isFresh()) || Date.now() < this.#restsUntil) return former;

    this.#underWay ??= this.#renew().finally(() => (this.#underWay = undefined));
    const patience = former ? PATIENCE_MS.former : PATIENCE_MS.none;
    await within(patience, this.#underWay, undefined);
    return this.store.read();
  }

  #isFresh(): boolean {
    const made = this.#made;
    return made?.epoch === this.#sources.Cache.epoch && Date.now() - made.at < MAX_AGE_MS;
  }

  async #renew(): Promise<void> {
    const { Cache, logger, generate } = this.#sources;
    const started = { epoch: Cache.epoch, at: Date.now() };
    try {
      await generate();
      this.#made = started;
      const took = Date.now() - started.at;
      if (took > COSTLY_MS) this.#restsUntil = Date.now() + 10 * took;
    } catch (err) {
      logger.error({ err, shop: this.shop.id }, "The sitemap could not be made");
      this.#restsUntil = Date.now() + Math.max(REST_AFTER_FAILURE_MS, Date.now() - started.at);
    }
  }
}
