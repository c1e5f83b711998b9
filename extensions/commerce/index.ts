import { defineExtension, type Extension } from "devanture/core";
import { requireBackend } from "./backend";
import { catalogModule } from "./catalog/module";
import { contentModule } from "./content/module";
import { registerSitemap } from "./sitemap";
import { registerUrlMatchers } from "./url-matchers";

export { defineBackend } from "./backend";
export type { BackendConnection, BackendDefinition, ShopBackend } from "./backend";
export type * from "./catalog/backend";
export type { CatalogLoader } from "./catalog/loader";
export type * from "./catalog/selection";
export * from "./content/backend";
export type { ContentLoader } from "./content/loader";
export { decimalsOf, formatMoney, type Money } from "./money";
export type * from "./sitemap-backend";

/** The shop's GraphQL types and friendly URLs. A backend extension gives them their data. */
export default function commerce(): Extension {
  return defineExtension({
    name: "commerce",
    meta: import.meta,
    graphql: { modules: [catalogModule, contentModule] },
    unstable_lifecycleHooks: {
      onServerInit: (_services, config) => requireBackend(config),
      onServerServicesInit(services) {
        registerUrlMatchers(services);
        registerSitemap(services);
      },
    },
  });
}
