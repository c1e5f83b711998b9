import type { GlobalServices, ServerConfig, Shop } from "devanture/core";
import { MagentoClient } from "../client/client";
import type { MagentoSettings } from "../options";
import { Kept, type KeptOptions } from "./kept";
import { storeCodeOf } from "./store-code";
import { EXCHANGE_RATES, STORE_CONFIG, type StoreConfig } from "./store-config";

export interface StoreViewSources {
  endpoint: string;
  settings: MagentoSettings;
  trailingSlash: ServerConfig["settings"]["trailingSlash"];
  services: Pick<GlobalServices, "Cache" | "logger">;
}

/** One shop's side of Magento: its client, its caches and its settings. */
export class StoreView {
  readonly shop: Shop;
  readonly client: MagentoClient;
  readonly settings: MagentoSettings;
  readonly includesTax: boolean;
  readonly #sources: StoreViewSources;
  readonly #config: Kept<StoreConfig>;
  readonly #rate: Kept<number>;

  constructor(shop: Shop, sources: StoreViewSources) {
    const { endpoint, settings, services } = sources;
    const options = { endpoint, timeout: settings.timeout, logger: services.logger };
    const store = storeCodeOf(shop, options);
    this.shop = shop;
    this.settings = settings;
    this.includesTax = settings.taxIncludedIn.includes(shop.id);
    this.client = new MagentoClient({ ...options, store, currency: shop.currency });
    this.#sources = sources;
    this.#config = this.keep({ madeFrom: ["store"] });
    this.#rate = this.keep({ madeFrom: ["store"] });
  }

  /** A cache that `services.Cache` clears. */
  keep<Value>(options: KeptOptions): Kept<Value> {
    const kept = new Kept<Value>(options, this.settings.maxAge);
    const scopes = [undefined, "all", this.shop.id];
    this.#sources.services.Cache.onInvalidate(
      (targets) => kept.drop(targets.filter(({ scope }) => scopes.includes(scope))),
      { isSource: true },
    );
    return kept;
  }

  /** Gives a function that says whether no cache has been cleared since now. */
  watchChanges(): () => boolean {
    const { Cache } = this.#sources.services;
    const { epoch } = Cache;
    return () => Cache.epoch === epoch;
  }

  config(): Promise<StoreConfig> {
    return this.#config.get("", () => this.client.run(STORE_CONFIG));
  }

  /** What one unit of Magento's base currency is worth in the shop's. */
  exchangeRate(): Promise<number> {
    return this.#rate.get("", async () => {
      const rates = await this.client.run(EXCHANGE_RATES);
      return rates.find(({ currency_to }) => currency_to === this.shop.currency)?.rate || 1;
    });
  }

  /** The shop's path for one of Magento's relative URLs, whose suffix may be a slash. */
  pathOf(url: string): string {
    const path = `/${url.replace(/^\/+/, "")}`;
    return this.#sources.trailingSlash === "remove" ? path.replace(/(?<=.)\/$/, "") : path;
  }
}
