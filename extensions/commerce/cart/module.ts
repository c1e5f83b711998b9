import { createGraphQLModule } from "devanture/graphql";
import typeDefs from "./schema.gql";

export const cartModule = createGraphQLModule({
  namespace: "Commerce/Cart",
  dependencies: ["Commerce/Catalog", "Commerce/Refusals"],
  typeDefs,
  scalarTypes: { Quantity: "number | string" },
  loadRuntime: () => import("./runtime"),
});
