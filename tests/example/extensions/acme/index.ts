import { defineRemixExtension } from "@front-commerce/remix";
import configProvider from "./configProvider";
import { DocsMatcher, NoteMatcher } from "./matchers";
import baseModule from "./modules/base";
import faqModule from "./modules/faq";

export default function acme() {
  return defineRemixExtension({
    name: "acme",
    meta: import.meta,
    routes: import.meta.url,
    theme: "./extensions/acme/theme",
    translations: "./extensions/acme/translations",
    configuration: { providers: [configProvider] },
    graphql: {
      modules: [faqModule, baseModule],
      schema: "./extensions/acme/modules/faq/schema.gql",
    },
    unstable_lifecycleHooks: {
      onFeaturesInit: (hooks) => {
        hooks.registerFeature("ProductPage", {
          ui: { componentsMap: { Actions: new URL("./components/AskUs.js", import.meta.url) } },
          config: { label: "Ask about" },
        });
        hooks.registerFeature("Facets", { ui: { componentsMap: { RangeSearchFacet: null } } });
      },
      onServerServicesInit: async (services, request, config, user) => {
        const isStaff = request.headers.get("Cookie")?.includes("role=staff") ?? false;
        user.permissions.addPermissions({
          "acme.feature": config.acme?.featureEnabled ?? false,
          "acme.staff": isStaff,
        });
        user.permissions.addPermission("acme.vault.open", isStaff, { serverOnly: true });

        services.DynamicRoutes.registerUrlMatcher("AcmeNotes", () => new NoteMatcher());
        services.DynamicRoutes.registerUrlMatcher("AcmeDocs", () => new DocsMatcher(), {
          batchOrder: 1,
          timeout: 300,
        });
      },
    },
  });
}
