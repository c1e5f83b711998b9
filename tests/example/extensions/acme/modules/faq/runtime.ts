import { createGraphQLRuntime, limitRateByGraphQLResolver } from "@front-commerce/core/graphql";
import { loadersOf } from "./loaders";

export default createGraphQLRuntime({
  contextEnhancer: ({ loaders, user }) =>
    loadersOf(loaders.Brand.name, user.permissions.isAllowedTo("acme.vault.open")),
  resolvers: {
    Query: {
      allFaq: (_parent, _args, { loaders }) => loaders.Faq.loadAll(),
      vault: (_parent, _args, { loaders, user }) =>
        user.permissions.isAllowedTo("acme.staff") ? loaders.Faq.loadVault() : "closed",
      limited: limitRateByGraphQLResolver({ max: 3, duration: "1m" }, async () => "ok"),
      limitedByHand: async (_parent, _args, { user, services }) => {
        const limit = { max: 1, duration: "1m" };
        await services.RateLimiter.limitGraphQLResource(
          "Query:limitedByHand",
          user.clientIp,
          limit,
        );
        return "ok";
      },
    },
  },
});
