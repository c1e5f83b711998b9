import type { GraphQLFieldResolver, GraphQLSchema } from "graphql";
import { messageOf } from "../extension/user-error";
import type { GraphQLContext } from "../graphql/module";

type Resolver = GraphQLFieldResolver<unknown, GraphQLContext>;

function contained(label: string, resolve: Resolver): Resolver {
  return async (parent, args, context, info) => {
    try {
      return await resolve(parent, args, context, info);
    } catch (error) {
      context.loaders.Wysiwyg.warn(`${label} failed: ${messageOf(error)}`);
      return null;
    }
  };
}

/**
 * A route fails on any GraphQL error. So in the types that implement this interface, a resolver that
 * throws is logged and gives null, and only its node is lost.
 */
export function containFailures(schema: GraphQLSchema, interfaceName: string): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!("getInterfaces" in type)) continue;
    if (!type.getInterfaces().some(({ name }) => name === interfaceName)) continue;
    for (const field of Object.values(type.getFields())) {
      field.resolve &&= contained(`${type.name}.${field.name}`, field.resolve);
    }
  }
  return schema;
}
