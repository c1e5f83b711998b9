import { createGraphQLModule } from "devanture/graphql";
import typeDefs from "./schema.gql";

export const contentModule = createGraphQLModule({
  namespace: "Commerce/Content",
  dependencies: ["Front-Commerce/Wysiwyg", "Commerce/Catalog"],
  typeDefs,
  loadRuntime: () => import("./runtime"),
});
