import { createGraphQLModule } from "devanture/graphql";
import typeDefs from "./schema.gql";

export const refusalsModule = createGraphQLModule({
  namespace: "Commerce/Refusals",
  typeDefs,
});
