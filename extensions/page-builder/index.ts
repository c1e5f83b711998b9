import type { Product } from "devanture/commerce";
import { defineExtension, type Extension } from "devanture/core";
import { createGraphQLModule } from "devanture/graphql";
import { containFailures } from "devanture/wysiwyg/contain-failures";
import typeDefs from "./schema.gql";

export interface PageBuilderOptions {
  /** What `{{config path="…"}}` shows, by path: `general/store_information/phone`. */
  variables?: Record<string, string>;
}

/** The module and the loader that existing content extensions use to fetch a product. */
const productModule = createGraphQLModule({
  namespace: "Magento2/Catalog/Product",
  dependencies: ["Commerce/Catalog"],
  contextEnhancer: ({ loaders }) => ({
    Product: { load: (sku: string) => loaders.Catalog.product(sku) },
  }),
});

declare module "devanture/types" {
  interface Loaders {
    Product: { load(sku: string): Promise<Product | null> };
  }
}

/** Magento's directives, widgets and Page Builder content types. List it after the theme. */
export default function pageBuilder({ variables = {} }: PageBuilderOptions = {}): Extension {
  const module = createGraphQLModule({
    namespace: "Magento2/Wysiwyg",
    dependencies: ["Front-Commerce/Wysiwyg", "Commerce/Catalog", "Commerce/Content"],
    typeDefs,
    schemaDirectives: { WidgetData: containFailures },
    loadRuntime: async () => (await import("./runtime")).createRuntime(variables),
  });
  return defineExtension({
    name: "page-builder",
    meta: import.meta,
    after: ["theme"],
    theme: "theme",
    translations: "translations",
    graphql: { modules: [module, productModule] },
    // For the map content type.
    contentSecurityPolicy: { directives: { frameSrc: ["https://www.openstreetmap.org"] } },
  });
}
