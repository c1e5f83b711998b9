import { createGraphQLModule } from "devanture/graphql";
import typeDefs from "./schema.gql";

export const checkoutModule = createGraphQLModule({
  namespace: "Commerce/Checkout",
  dependencies: ["Commerce/Cart"],
  typeDefs,
  loadRuntime: () => import("./runtime"),
});
