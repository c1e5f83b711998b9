import { createGraphQLModule } from "@front-commerce/core/graphql";

export default createGraphQLModule({
  namespace: "Acme/Base",
  dependencies: ["Front-Commerce/Core"],
  contextEnhancer: () => ({ Brand: { name: "Acme" } }),
});
