export { createGraphQLModule, createGraphQLRuntime } from "../graphql/module";
export { limitRateByGraphQLResolver } from "../rate-limit/limit-resolver";
export type { MakeDataLoader } from "../cache/data-loaders";
export type { GraphQLClient } from "../graphql/client";
export type { GraphQLContext, GraphQLModule, GraphQLRuntime, Resolvers } from "../graphql/module";
