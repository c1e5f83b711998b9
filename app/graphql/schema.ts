import { addResolversToSchema, makeExecutableSchema } from "@graphql-tools/schema";
import { assertValidSchema, parse, type DocumentNode, type GraphQLSchema } from "graphql";
import { UserError, messageOf } from "../extension/user-error";
import type { GraphQLContext, GraphQLModule, GraphQLRuntime } from "./module";
import type { OwnedModule } from "./order-modules";

export interface TypeSource {
  /** Where the definitions come from, for messages. */
  label: string;
  typeDefs: string | DocumentNode;
}

function blaming<T>(label: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new UserError(`${label}: ${messageOf(error)}`);
  }
}

function problemOf(typeDefs: DocumentNode[]): string | GraphQLSchema {
  try {
    const schema = makeExecutableSchema({ typeDefs });
    assertValidSchema(schema);
    return schema;
  } catch (error) {
    return messageOf(error);
  }
}

/** The schema without its resolvers. */
export function composeTypes(modules: OwnedModule[], extra: TypeSource[]): GraphQLSchema {
  const sources = modules
    .flatMap(({ module, label }) =>
      [module.typeDefs ?? []].flat().map((typeDefs) => ({ label, typeDefs })),
    )
    .concat(extra);
  const documents = sources.map(({ label, typeDefs }) =>
    typeof typeDefs === "string" ? blaming(label, () => parse(typeDefs)) : typeDefs,
  );
  const result = problemOf(documents);
  if (typeof result !== "string") return result;

  // The culprit is the first source from which on the problem is there.
  const [problem = result] = result.split("\n");
  const culprit = sources.find((_, index) => {
    const found = problemOf(documents.slice(0, index + 1));
    return typeof found === "string" && found.includes(problem);
  });
  throw new UserError(`${culprit?.label}: ${problem} Correct its type definitions.`);
}

export interface ComposedSchema {
  schema: GraphQLSchema;
  /** Runs the context enhancers. */
  createContext(base: Omit<GraphQLContext, "loaders">): Promise<GraphQLContext>;
}

async function runtimesOf(module: GraphQLModule): Promise<GraphQLRuntime[]> {
  const loaded = await module.loadRuntime?.();
  return loaded ? [module, "default" in loaded ? loaded.default : loaded] : [module];
}

export async function composeSchema(
  modules: OwnedModule[],
  extra: TypeSource[],
): Promise<ComposedSchema> {
  let schema = composeTypes(modules, extra);
  const enhancers: NonNullable<GraphQLRuntime["contextEnhancer"]>[] = [];
  for (const { module, label } of modules) {
    const runtimes = [{ resolvers: module.scalars }, ...(await runtimesOf(module))];
    for (const { resolvers, contextEnhancer } of runtimes satisfies GraphQLRuntime[]) {
      if (contextEnhancer) enhancers.push(contextEnhancer);
      if (!resolvers) continue;
      schema = blaming(label, () => addResolversToSchema({ schema, resolvers }));
    }
  }
  for (const { module } of modules) {
    for (const [name, apply] of Object.entries(module.schemaDirectives ?? {})) {
      schema = apply(schema, name);
    }
  }

  return {
    schema,
    async createContext(base) {
      const context: GraphQLContext = { ...base, loaders: Object.create(null) };
      const input = { ...context, loader: context.loaders };
      for (const enhance of enhancers) Object.assign(context.loaders, await enhance(input));
      return context;
    },
  };
}
