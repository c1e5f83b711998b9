import type { ProvidedConfig, PublicConfig } from "../public-api/types";
import type { Shop } from "../shops/shop";
import type { Settings } from "./settings";

/** The configuration outside any request. */
export interface ServerConfig extends ProvidedConfig {
  settings: Settings;
  /** In the order of `config/stores.ts`. */
  shops: Shop[];
  /** The same shops, keyed `store:<id>`. */
  allShops: Record<string, Shop>;
  cache: Pick<Settings, "ignoreCacheRegex" | "ignoreBuildCacheRegex"> & Record<string, unknown>;
  public: PublicConfig;
}

/** The configuration of one request. */
export interface ComputedConfig extends ServerConfig {
  shop: Shop;
  currentShopId: string;
}
