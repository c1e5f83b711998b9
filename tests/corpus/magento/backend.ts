import pino from "pino";
import { Invalidation } from "../../../app/cache/invalidation";
import { connect } from "../../../extensions/magento2/connect";

const SHOPS = [
  {
    id: "en",
    url: "http://shop.test/en",
    locale: "en-US",
    currency: "USD",
    magentoStoreCode: "default",
  },
  {
    id: "fr",
    url: "http://shop.test/fr",
    locale: "fr-FR",
    currency: "EUR",
    magentoStoreCode: "french",
  },
];

function memoryStorage() {
  const values = new Map();
  return {
    get: async (key) => values.get(key) ?? null,
    swap: async ({ key, value }) => Boolean(values.set(key, value)),
  };
}

/** The backends of two shops, with empty caches, in this process. */
export function openBackend(
  endpoint: string,
  { trailingSlash = "remove", shops = SHOPS, ...options } = {},
) {
  const logs: string[] = [];
  const logger = pino({}, { write: (line) => void logs.push(line) });
  const Cache = new Invalidation(logger);
  const defaults = {
    imagesPath: "/media",
    timeout: 30_000,
    maxAge: 60,
    taxIncludedIn: [],
    sitemapPages: [],
  };
  const magento = { endpoint, ...defaults, paymentMethods: ["checkmo"], ...options };
  const services = {
    logger,
    Cache,
    Storage: memoryStorage(),
    Media: { registerOrigin() {} },
    Health: { addCheck() {} },
  };
  const connection = connect({ magento, shops, settings: { trailingSlash } }, services);
  const [en, fr] = shops.map(({ id }) => connection.forRequest({ currentShopId: id }));
  return { en, fr, Cache, logs };
}

export const listing = (query = {}) => ({
  filters: [],
  sort: "RELEVANCE",
  page: 1,
  pageSize: 24,
  ...query,
});

export const refusal = (problem: object) => ({ problems: [problem] });
