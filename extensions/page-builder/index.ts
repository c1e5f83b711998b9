import { defineExtension, type Extension } from "devanture/core";
import { createGraphQLModule } from "devanture/graphql";
import { containFailures } from "devanture/wysiwyg/contain-failures";
import typeDefs from "./schema.gql";

export interface PageBuilderOptions {
  /** What `{{config path="…"}}` shows, by path: `general/store_information/phone`. */
  variables?: Record<string, string>;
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
    theme: "theme",
    translations: "translations",
    graphql: { modules: [module] },
  });
}
