import type { StoreConfig } from "devanture/core";

/** A shop's `url` is a base path, or a whole URL such as "https://example.fr". */
const stores: Record<string, StoreConfig> = {
  en: { url: "/en", locale: "en-US", currency: "USD", default_country_id: "US" },
  fr: { url: "/fr", locale: "fr-FR", currency: "EUR", default_country_id: "FR" },
};

export default stores;
