import { defineRemixExtension } from "@front-commerce/remix";
import type { Todo } from "./api";
import checklistModule from "./modules/checklist";

export default function todos() {
  return defineRemixExtension({
    name: "todos",
    meta: import.meta,
    routes: import.meta.url,
    graphql: { modules: [checklistModule] },
    unstable_lifecycleHooks: {
      onServerServicesInit: async (services) => {
        services.Sitemap.registerComposition("todoComposition");
        services.Sitemap.registerFetcher(
          "todoComposition",
          "AcmeTodo",
          () => import("./sitemap/todo"),
        );
        services.Sitemap.registerFetcherFilter<Todo>("AcmeTodo", async (entries) =>
          entries.filter((entry) => entry.data?.status === "published"),
        );
      },
    },
  });
}
