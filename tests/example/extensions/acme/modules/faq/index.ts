import { createGraphQLModule } from "@front-commerce/core/graphql";
import typeDefs from "./types.gql";

export default createGraphQLModule({
  namespace: "Acme/Faq",
  dependencies: ["Acme/Base"],
  typeDefs,
  loadRuntime: () => import("./runtime"),
});
