import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { getOperationAST, validate, type DocumentNode, type GraphQLSchema } from "graphql";
import { compileQuery, isCompiledQuery, type CompiledQuery } from "graphql-jit";
import { responseFor } from "../server/status-errors";
import type { GraphQLContext } from "./module";

type Run = <Result, Variables extends object>(
  document: TypedDocumentNode<Result, Variables>,
  ...variables: Record<string, never> extends Variables ? [Variables?] : [NoInfer<Variables>]
) => Promise<Result>;

/** Runs documents in this process. Both resolve to the fields, and throw the first error. */
export interface GraphQLClient {
  query: Run;
  mutate: Run;
}

/** Returns a maker of clients, one for each request, which share their compiled documents. */
export function createGraphQLClients(
  schema: GraphQLSchema,
): (context: () => Promise<GraphQLContext>) => GraphQLClient {
  const compiled = new WeakMap<DocumentNode, CompiledQuery>();

  function compile(document: DocumentNode): CompiledQuery {
    const errors = validate(schema, document);
    const query = errors.length > 0 ? { errors } : compileQuery(schema, document);
    if (!isCompiledQuery(query)) {
      throw new Error(`Invalid GraphQL document: ${query.errors?.map((e) => e.message).join(" ")}`);
    }
    compiled.set(document, query);
    return query;
  }

  return (context) => {
    const run: Run = async (document, ...[variables]) => {
      const { query } = compiled.get(document) ?? compile(document);
      const made = await context();
      const { ServerTimings, CacheControl } = made.services;
      const span = `graphql.${getOperationAST(document)?.name?.value ?? "anonymous"}`;
      ServerTimings.start(span);
      const { data, errors: [error] = [] } = await query(undefined, made, { ...variables });
      ServerTimings.end(span);
      if (!error) return Object(data);
      // The page may catch this and go on, but must not be kept with a part missing.
      CacheControl.setPrivate();
      const thrown = error.originalError ?? new Error(error.message);
      throw responseFor(thrown, made.services.logger) ?? thrown;
    };
    return { query: run, mutate: run };
  };
}
