import { createGraphQLModule } from "devanture/graphql";
import typeDefs from "./schema.gql";

export const customerModule = createGraphQLModule({
  namespace: "Commerce/Customer",
  dependencies: ["Commerce/Checkout"],
  typeDefs,
  loadRuntime: () => import("./runtime"),
});
