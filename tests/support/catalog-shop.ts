import { tmpdir } from "node:os";
import commerce, { defineBackend } from "devanture/commerce";
import { graphql } from "graphql";
import pino from "pino";
import { onTestFinished } from "vitest";
import { readCaching } from "../../app/cache/config";
import { createDataLoaders } from "../../app/cache/data-loaders";
import { Invalidation } from "../../app/cache/invalidation";
import { runHooks } from "../../app/extension/run-hooks";
import { orderModules } from "../../app/graphql/order-modules";
import { composeSchema } from "../../app/graphql/schema";
import { createIntl } from "../../app/i18n/intl";
import { createContextFactory } from "../../app/server/request-context";
import { createConfiguration } from "../../app/settings/create-config";
import { readSettings } from "../../app/settings/settings";
import type { ProductRecord } from "../../extensions/local-store/catalog/records";
import { openDatabase } from "../../extensions/local-store/database/open";
import { createStore } from "../../extensions/local-store/open-store";
import { scopesOf, serveDatabase } from "../../extensions/local-store/serve/connection";
import { temporaryFolder } from "./temporary-folder";

const STORES = {
  en: { url: "/en", locale: "en-US", currency: "USD" },
  fr: { url: "/fr", locale: "fr-FR", currency: "EUR" },
};

const CURRENCIES = { base: "USD", rates: { EUR: 0.5 } };

/** Runs extensions on the real kernel, without HTTP, until the test ends. */
export async function bootExtensions(extensions, { stores = STORES, dataDir = "unused" } = {}) {
  const settings = readSettings({ FRONT_COMMERCE_DATA_DIR: dataDir }, tmpdir());
  const configuration = await createConfiguration({ stores, extensions }, settings);
  const composed = await composeSchema(orderModules(extensions), []);
  const logger = pino({ level: "silent" });
  const services = { logger, Cache: new Invalidation(logger) };
  await runHooks(extensions, "onServerInit", (hook) => hook(services, configuration.server));
  onTestFinished(() => runHooks(extensions, "onServerClose", (hook) => hook()));
  const createContext = createContextFactory({
    extensions,
    configuration,
    services,
    composed,
    dataLoaders: await createDataLoaders({ caching: readCaching(), invalidation: services.Cache }),
    intlOf: ({ locale }) => createIntl(locale, {}),
  });

  /** Each call on a shop is a request of its own. */
  return (shopId: string) => {
    const shop = configuration.server.allShops[`store:${shopId}`];
    const context = () =>
      createContext({ request: new Request(shop.url), shop, clientIp: () => "::1" });
    return {
      context,
      loaders: async () => (await (await context()).graphqlContext()).loaders,
      async query(source: string, variableValues = {}) {
        const contextValue = await (await context()).graphqlContext();
        const { data, errors } = await graphql({
          schema: composed.schema,
          source,
          variableValues,
          contextValue,
        });
        if (errors) throw errors[0];
        return JSON.parse(JSON.stringify(data));
      },
      /** `product A`, `301 /new.html`, or null. */
      async visit(url: string) {
        const { match, failures } = await (await context()).services.DynamicRoutes.match(url);
        if (failures[0]) throw failures[0].error;
        if (!match) return null;
        return match.redirectTo
          ? `${match.redirectType} ${match.redirectTo}`
          : `${match.type} ${match.params.id}`;
      },
    };
  };
}

/**
 * An empty store, and two shops that serve it through a connection of their own, as a server does
 * beside an import. Only `open` knows which database it is.
 */
export async function openShops({ stores = STORES, currencies = CURRENCIES } = {}) {
  const dataDir = await temporaryFolder();
  const open = () => openDatabase({ dataDir });
  const store = createStore(await open());
  onTestFinished(() => store.close());
  const backend = defineBackend({
    name: "store",
    async connect({ shops }, services) {
      const scopes = scopesOf(shops, currencies);
      return serveDatabase(await open(), scopes, services);
    },
  });
  const shop = await bootExtensions([commerce(), backend], { stores, dataDir });
  const numbered = (records) =>
    records.map((record, index) => ({ storeView: null, row: index + 1, ...record }));
  return {
    dataDir,
    store,
    en: shop("en"),
    fr: shop("fr"),
    write: (products, change = {}) =>
      store.write({ catalog: { products: numbered(products), ...change } }),
    writeContent: (records, change = {}) =>
      store.write({ content: { records: numbered(records), ...change } }),
  };
}

/** Shops that already hold these products. */
export async function shopsWith(products, change = {}) {
  const shops = await openShops();
  const { committed, catalog } = await shops.write(products, change);
  if (!committed) throw new Error(JSON.stringify(catalog.errors));
  return shops;
}

export function simple(sku: string, values: Partial<ProductRecord> = {}) {
  return { sku, name: sku, price: 1000, ...values };
}

/** A configurable product and its variants, each of which is `[selection, values]`. */
export function configurable(sku: string, variants, values: Partial<ProductRecord> = {}) {
  const links = variants.map(([selection]) => ({
    sku: [sku, ...Object.values(selection)].join("-"),
    selection,
  }));
  return [
    { sku, name: sku, type: "configurable", variants: links, ...values },
    ...variants.map(([, own], index) => simple(links[index].sku, { visibility: "none", ...own })),
  ];
}
