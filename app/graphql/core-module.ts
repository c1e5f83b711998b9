import { SitemapLoader } from "../sitemap/nodes/loader";
import { sitemapResolvers, sitemapTypeDefs } from "../sitemap/nodes/schema";
import { createGraphQLModule } from "./module";

/** The roots that other modules extend. */
export const coreModule = createGraphQLModule({
  namespace: "Front-Commerce/Core",
  typeDefs: /* GraphQL */ `
    type Shop {
      id: ID!
      url: String!
      locale: String!
      currency: String!
    }

    type Query {
      "The shop that this request is for."
      shop: Shop!
      shops: [Shop!]!
    }
    ${sitemapTypeDefs}
  `,
  resolvers: {
    ...sitemapResolvers,
    Query: {
      ...sitemapResolvers.Query,
      shop: (_parent, _args, { config }) => config.shop,
      shops: (_parent, _args, { config }) => config.shops,
    },
  },
  contextEnhancer: ({ services }) => ({ Sitemap: new SitemapLoader(services.Sitemap) }),
});
