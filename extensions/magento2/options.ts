import type { ConfigurationProvider } from "devanture/core";

export interface Magento2Options {
  /** Magento's base URL, with or without `/graphql`. FRONT_COMMERCE_MAGENTO_ENDPOINT overrides it. */
  endpoint?: string;
  /** The milliseconds that a read may take, retries included. A write gets three times as long. */
  timeout?: number;
  /** The seconds for which Magento's public answers are reused. */
  maxAge?: number;
  /** The codes of the payment methods to offer. They must need no details and no other site. */
  paymentMethods?: string[];
  /** The ids of the shops whose catalogue prices Magento displays with tax. */
  taxIncludedIn?: string[];
  /** The identifiers of CMS pages for the sitemap, besides those that content links to. */
  sitemapPages?: string[];
}

export interface MagentoSettings extends Required<Magento2Options> {
  imagesPath: string;
}

declare module "devanture/types" {
  interface ProvidedConfig {
    magento?: MagentoSettings;
  }
}

const OFFLINE_METHODS = ["checkmo", "banktransfer", "cashondelivery"];

export function settingsProvider(options: Magento2Options): ConfigurationProvider {
  const { endpoint = "", ...values } = options;
  const magento = {
    endpoint: {
      doc: "Magento's base URL",
      format: String,
      default: endpoint,
      env: "FRONT_COMMERCE_MAGENTO_ENDPOINT",
    },
    imagesPath: {
      doc: "Magento's media folder",
      format: String,
      default: "/media",
      env: "FRONT_COMMERCE_BACKEND_IMAGES_PATH",
    },
    timeout: { doc: "milliseconds", format: "nat", default: 8000 },
    maxAge: { doc: "seconds", format: "nat", default: 60 },
    paymentMethods: { doc: "Magento's codes", format: Array, default: OFFLINE_METHODS },
    taxIncludedIn: { doc: "ids of shops", format: Array, default: [] },
    sitemapPages: { doc: "identifiers of CMS pages", format: Array, default: [] },
  };
  const pricesIncludeTax = Object.fromEntries(
    [values.taxIncludedIn ?? []].flat().map((id) => [id, true]),
  );
  return {
    name: "magento2",
    schema: () => ({ magento }),
    values: { magento: values, public: { pricesIncludeTax } },
  };
}
