import pino from "pino";
import { readCaching } from "../../../app/cache/config";
import { createDataLoaders } from "../../../app/cache/data-loaders";
import { Invalidation } from "../../../app/cache/invalidation";
import { orderModules } from "../../../app/graphql/order-modules";
import { composeSchema } from "../../../app/graphql/schema";
import { createIntl } from "../../../app/i18n/intl";
import { createContextFactory } from "../../../app/server/request-context";
import { createConfiguration } from "../../../app/settings/create-config";
import { readSettings } from "../../../app/settings/settings";
import { createCrawlerEndpoint } from "../../../app/sitemap/endpoint";
import { temporaryFolder } from "../../support/temporary-folder";
import { crawl } from "./crawler";

export const ORIGIN = "https://shop.example";

const STORES = { en: { url: "/en", locale: "en-US", currency: "USD" } };

export const route = (path, handle?, more = {}) => ({
  id: path,
  path,
  module: { default: () => null, handle },
  ...more,
});

/** The crawlers' endpoint on the real kernel, in this process and without a build. */
export async function openSite(options) {
  const { routes = [], register, modules = [], stores = STORES, env = {} } = options;
  const dataDir = options.dataDir ?? (await temporaryFolder());
  const hooks = { onServerServicesInit: ({ Sitemap }) => register?.(Sitemap) };
  const extensions = [{ name: "test", graphql: { modules }, unstable_lifecycleHooks: hooks }];
  const settings = readSettings(
    { FRONT_COMMERCE_URL: ORIGIN, FRONT_COMMERCE_DATA_DIR: dataDir, ...env },
    dataDir,
  );
  const log = [];
  const logger = pino({}, { write: (line) => log.push(line) });
  const Cache = new Invalidation(logger);
  const kernel = {
    extensions,
    configuration: await createConfiguration({ stores, extensions }, settings),
    services: { logger, Cache },
    composed: await composeSchema(orderModules(extensions), []),
    dataLoaders: await createDataLoaders({ caching: readCaching(), invalidation: Cache }),
    intlOf: ({ locale }) => createIntl(locale, {}),
  };
  const answer = createCrawlerEndpoint(kernel, Object.fromEntries(routes.map((r) => [r.id, r])));

  async function get(path, init?) {
    const url = new URL(path, ORIGIN);
    const facts = { request: new Request(url, init), shop: kernel.configuration.firstShop };
    return answer(await createContextFactory(kernel)(facts), url);
  }
  return {
    get,
    dataDir,
    log: () => log.join(""),
    change: () => Cache.invalidate([{ key: "product" }]),
    crawl: (origin = ORIGIN) => crawl(origin, get),
    /** The listed URLs, without the first shop's. */
    paths: async () =>
      (await crawl(ORIGIN, get)).urls.map((url) => url.replace(`${ORIGIN}/en`, "")),
  };
}

/** A site with one route, whose pages these are. */
export const siteListing = (getSitemapEntries, options = {}) =>
  openSite({ routes: [route(":slug", { getSitemapEntries })], ...options });
