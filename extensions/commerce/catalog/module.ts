import { createGraphQLModule } from "devanture/graphql";
import typeDefs from "./schema.gql";

export const catalogModule = createGraphQLModule({
  namespace: "Commerce/Catalog",
  dependencies: ["Front-Commerce/Wysiwyg"],
  typeDefs,
  scalarTypes: { MinorUnits: "number" },
  loadRuntime: () => import("./runtime"),
});
