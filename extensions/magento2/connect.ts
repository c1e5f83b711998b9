import type { BackendConnection, ShopBackend } from "devanture/commerce";
import { UserError, type GlobalServices, type ServerConfig } from "devanture/core";
import { MagentoCarts } from "./cart/carts";
import { MagentoCatalog } from "./catalog/catalog";
import { MagentoCheckout } from "./checkout/checkout";
import { Countries } from "./checkout/countries";
import { endpointsOf } from "./client/endpoint";
import { MagentoContent } from "./content/content";
import { createCustomers } from "./customer/customers";
import type { MagentoSettings } from "./options";
import { createSitemap } from "./sitemap/sitemap";
import { STORE_CONFIG } from "./store/store-config";
import { StoreView } from "./store/store-view";

function settingsOf({ magento, shops }: ServerConfig): MagentoSettings {
  if (!magento) throw new Error("The settings of magento2() are missing.");
  const stray = magento.taxIncludedIn.find((id) => !shops.some((shop) => shop.id === id));
  if (stray) throw new UserError(`magento2()'s taxIncludedIn names "${stray}", which is no shop.`);
  return magento;
}

/** Asks Magento nothing, so that the server starts during an outage too. */
export function connect(config: ServerConfig, services: GlobalServices): BackendConnection {
  const settings = settingsOf(config);
  const { graphql: endpoint, media } = endpointsOf(settings);
  const { trailingSlash } = config.settings;
  const views = config.shops.map(
    (shop) => new StoreView(shop, { endpoint, settings, trailingSlash, services }),
  );
  services.Media.registerOrigin("", media);
  services.Health.addCheck("magento", () =>
    Promise.all(views.map(({ client }) => client.run(STORE_CONFIG))),
  );

  const catalogs: MagentoCatalog[] = [];
  const contents: MagentoContent[] = [];
  function backendOf(view: StoreView): ShopBackend {
    const catalog = new MagentoCatalog(view, catalogs);
    const content = new MagentoContent(view, catalog.routes, contents);
    const countries = new Countries(view);
    return {
      Catalog: catalog,
      Content: content,
      Sitemap: createSitemap(catalog, content, views),
      Cart: new MagentoCarts(catalog),
      Checkout: new MagentoCheckout(view, countries, services),
      Customers: createCustomers(view, countries),
      cannotSortByNewest: true,
    };
  }
  const backends = new Map(views.map((view) => [view.shop.id, backendOf(view)]));

  return {
    forRequest({ currentShopId }) {
      const backend = backends.get(currentShopId);
      if (!backend) throw new Error(`There is no shop "${currentShopId}".`);
      return backend;
    },
  };
}
