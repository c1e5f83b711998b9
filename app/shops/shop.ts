/** One entry of `config/stores.ts`. */
export interface StoreConfig {
  /**
   * A base path (`/fr`), which answers on any host, or a whole URL (`https://example.fr`), which
   * answers on that host alone.
   */
  url: string;
  /** A BCP 47 tag, such as `fr-FR`. */
  locale: string;
  /** An ISO 4217 code, such as `EUR`. */
  currency: string;
  default_country_id?: string;
  /** The store view that holds this shop's own values. It defaults to the shop's key. */
  magentoStoreCode?: string;
}

export interface Shop {
  id: string;
  /** Absolute, with no trailing slash. */
  url: string;
  /** `/fr`, or the empty string for a shop at the root of its host. */
  basePath: string;
  /** Null for a shop that answers on any host. */
  host: string | null;
  locale: string;
  currency: string;
  default_country_id: string | null;
  magentoStoreCode: string;
}
