import type { GraphQLResolveInfo } from "graphql";
import type { GraphQLContext, Resolvers } from "../../graphql/module";

const FIELDS = /* GraphQL */ `
  "Inside the shop, with no base path."
  path: String
  priority: Float
  lastmod: String
  changefreq: String
  seoImages: [SitemapImage]
`;

export const sitemapTypeDefs = /* GraphQL */ `
  "What has a page of its own."
  interface Sitemapable { ${FIELDS} }

  type SitemapPage implements Sitemapable { ${FIELDS} }

  type SitemapImage {
    loc: String
  }

  type Sitemap {
    baseUrl: String!
    nodes: [Sitemapable]!
  }

  extend type Query {
    "Every page of this shop. Give FRONT_COMMERCE_SITEMAP_TOKEN here, or as the auth-token header."
    sitemap(token: String): Sitemap
  }
`;

/** As the root value, which no client can set, it has the `sitemap` field resolve these nodes. */
export class GivenNodes {
  readonly nodes: unknown[];

  constructor(nodes: unknown[]) {
    this.nodes = nodes;
  }
}

export const sitemapResolvers = {
  Query: {
    async sitemap(
      root: unknown,
      { token }: { token?: string | null },
      context: GraphQLContext,
      { schema }: GraphQLResolveInfo,
    ) {
      if (root instanceof GivenNodes) return root;
      // It needs the built routes, which commands that only read the schema don't have.
      const { answerSitemapQuery } = await import("./query");
      return answerSitemapQuery(token, context, schema);
    },
  },
  SitemapImage: {
    loc: (image: string | { loc?: string; url?: string }) =>
      typeof image === "string" ? image : (image.loc ?? image.url),
  },
} satisfies Resolvers;
