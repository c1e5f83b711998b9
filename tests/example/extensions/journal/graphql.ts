import { createGraphQLModule } from "devanture/graphql";
import { findArticle } from "./articles";

export default createGraphQLModule({
  namespace: "Journal",
  typeDefs: /* GraphQL */ `
    type Article {
      title: String!
      text: String!
    }

    extend type Query {
      article(slug: String!): Article
    }
  `,
  resolvers: {
    Query: { article: (_parent, args: { slug: string }) => findArticle(args.slug) },
  },
});
