import { createGraphQLModule } from "devanture/graphql";

declare module "devanture/types" {
  interface Loaders {
    Stock: { load(sku: string): Promise<string> };
  }
}

let calls = 0;

export default createGraphQLModule({
  namespace: "Speed/Stock",
  typeDefs: "extend type Query { stock(sku: String!): String }",
  contextEnhancer: ({ makeDataLoader }) => ({
    Stock: makeDataLoader("Stock")(async (skus: readonly string[]) => {
      calls++;
      return skus.map((sku) => `${sku} from call ${calls}`);
    }),
  }),
  resolvers: {
    Query: { stock: (_root, { sku }: { sku: string }, { loaders }) => loaders.Stock.load(sku) },
  },
});
