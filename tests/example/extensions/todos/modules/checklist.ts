import { createGraphQLModule } from "@front-commerce/core/graphql";

export default createGraphQLModule({
  namespace: "Acme/Checklist",
  dependencies: ["Front-Commerce/Core"],
  typeDefs: /* GraphQL */ `
    type Checklist implements Sitemapable {
      slug: String
      path: String
      priority: Float
      lastmod: String
      changefreq: String
      seoImages: [SitemapImage]
    }
  `,
  resolvers: {
    Checklist: {
      path: ({ slug }: { slug: string }) => `/todo/list-${slug}`,
      priority: () => 0.3,
      lastmod: () => "2024-01-15",
      changefreq: () => "yearly",
      seoImages: () => [{ loc: "/favicon.svg" }],
    },
  },
  contextEnhancer: ({ loaders }) => {
    loaders.Sitemap.registerNodesFetcher("Checklist", async () => [
      { __typename: "Checklist", slug: "moving" },
    ]);
    return {};
  },
});
