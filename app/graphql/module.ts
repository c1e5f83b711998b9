import type { DocumentNode, GraphQLResolveInfo, GraphQLScalarType, GraphQLSchema } from "graphql";
import type { MakeDataLoader } from "../cache/data-loaders";
import type { ShopIntl } from "../i18n/intl";
import type { Loaders } from "../public-api/types";
import type { Services, User } from "../server/services";
import type { ComputedConfig } from "../settings/config";

/** What resolvers get as their third argument. It lasts for one request. */
export interface GraphQLContext {
  request: Request;
  config: ComputedConfig;
  user: User;
  services: Services;
  intl: ShopIntl;
  loaders: Loaders;
  makeDataLoader: MakeDataLoader;
}

interface Resolving {
  // A method, so that a resolver may declare narrower types for its parent and arguments.
  resolve(
    parent: unknown,
    args: object,
    context: GraphQLContext,
    info: GraphQLResolveInfo,
  ): unknown;
}

type FieldResolver = Resolving["resolve"];

/** By type, then by field. Enums give their values, and scalars themselves. */
export type Resolvers = Record<
  string,
  GraphQLScalarType | Record<string, FieldResolver | { resolve: FieldResolver } | string | number>
>;

export interface GraphQLRuntime {
  resolvers?: Resolvers;
  /**
   * Returns this module's loaders, by name. It runs once in each request that uses GraphQL, after
   * those of the module's dependencies, whose loaders it is given.
   */
  contextEnhancer?(context: GraphQLContext & { loader: Loaders }): object | Promise<object>;
}

type TypeDefs = string | DocumentNode;

export interface GraphQLModule extends GraphQLRuntime {
  /** Unique in the project, such as `Acme/Reviews`. */
  namespace: string;
  /** The namespaces of the modules that must come first. */
  dependencies?: string[];
  typeDefs?: TypeDefs | TypeDefs[];
  /** `() => import("./runtime")`. The server alone calls it, so commands stay quick to start. */
  loadRuntime?(): Promise<GraphQLRuntime | { default: GraphQLRuntime }>;
  /** Modules that come with this one. */
  modules?: GraphQLModule[];
  scalars?: Record<string, GraphQLScalarType>;
  /** By custom scalar, its TypeScript type in `~/graphql/graphql`, which is otherwise `unknown`. */
  scalarTypes?: Record<string, string>;
  /** By directive name, the function that applies it to the finished schema. */
  schemaDirectives?: Record<string, (schema: GraphQLSchema, name: string) => GraphQLSchema>;
}

export function createGraphQLModule(module: GraphQLModule): GraphQLModule {
  return module;
}

export function createGraphQLRuntime(runtime: GraphQLRuntime): GraphQLRuntime {
  return runtime;
}
