import { defineRemixExtension, UnavailableError } from "devanture/core";
import { createGraphQLModule } from "devanture/graphql";
import { failure, warehouse } from "./warehouse";

/** What an operator would have to deal with: a service that goes down, errors and uploads. */
export default function operations() {
  return defineRemixExtension({
    name: "operations",
    meta: import.meta,
    routes: import.meta.url,
    contentSecurityPolicy: { directives: { scriptSrc: ["https://stats.example"] } },
    bodyLimits: { "/en/api/warehouse?large": 3e6 },
    graphql: {
      modules: [
        createGraphQLModule({
          namespace: "Example/Operations",
          typeDefs: "extend type Query { broken: String, away: String }",
          resolvers: {
            Query: {
              broken: () => Promise.reject(failure()),
              away: () => Promise.reject(new UnavailableError("Warehouse", { cause: failure() })),
            },
          },
        }),
      ],
    },
    unstable_lifecycleHooks: {
      onServerInit: ({ Health }) => Health.addCheck("warehouse", async () => warehouse.isUp),
    },
  });
}
