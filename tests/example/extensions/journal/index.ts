import { defineRemixExtension } from "devanture/core";
import { findArticle } from "./articles";
import journalModule from "./graphql";

declare module "devanture/types" {
  interface DynamicRoutesCompositionList {
    article: "article";
  }
}

export default function journal() {
  return defineRemixExtension({
    name: "journal",
    meta: import.meta,
    graphql: { modules: [journalModule] },
    routes: import.meta.url,
    theme: "theme",
    unstable_lifecycleHooks: {
      onServerServicesInit(services) {
        services.DynamicRoutes.registerUrlMatcher("journal", () => ({
          matchUrl(path) {
            const article = findArticle(path.slice(1));
            return article && { type: "article", params: { slug: article.slug } };
          },
        }));
      },
    },
  });
}
