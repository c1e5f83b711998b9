import { defineRemixExtension, type Extension } from "devanture/core";
import { createGraphQLModule } from "devanture/graphql";
import type { Repository } from "./api/repository";
import { registerUrlMatcher } from "./routing/url-matcher";
import { settingsProvider, type PrismicOptions } from "./settings";

export type { Content, ContentList, ContentTransformOptions } from "./content";
export type { ListQuery } from "./list-query";
export type { PrismicLoader } from "./loader";
export type { RoutableType } from "./routing/routable-type";
export type { FieldTransformer, TransformContext } from "./transformers/field-transformer";
export type { PrismicOptions };

const coreModule = createGraphQLModule({
  namespace: "Prismic/Core",
  typeDefs: /* GraphQL */ `
    "What has a friendly URL."
    interface Routable {
      "Inside the shop, with no base path."
      path: String
    }
  `,
  loadRuntime: () => import("./runtime"),
});

/** Gives GraphQL modules the content of a Prismic repository, as `loaders.Prismic`. */
export default function prismic(options: PrismicOptions = {}): Extension {
  let repository: Repository | undefined;
  return defineRemixExtension({
    name: "prismic",
    meta: import.meta,
    routes: import.meta.url,
    configuration: { providers: [settingsProvider(options)] },
    graphql: { modules: [coreModule] },
    unstable_lifecycleHooks: {
      async onServerInit(services, config) {
        const { connect } = await import("./connect");
        repository = connect(services, config);
      },
      onServerServicesInit(services) {
        if (repository) services.DI.register("PrismicRepository", repository);
        registerUrlMatcher(services);
      },
      onShopFallback: ({ request }) =>
        new URL(request.url).pathname === "/prismic/webhook" ? { type: "skip" } : null,
    },
  });
}
