import { createGraphQLRuntime } from "devanture/graphql";
import { PrismicLoader } from "./loader";

export default createGraphQLRuntime({
  contextEnhancer(context) {
    const repository = context.services.DI.PrismicRepository;
    if (!repository) throw new Error("The prismic extension has not started.");
    return { Prismic: new PrismicLoader(repository, context) };
  },
});
