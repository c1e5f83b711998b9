import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { validate, type DocumentNode, type GraphQLError, type GraphQLSchema } from "graphql";
import { compileQuery, isCompiledQuery, type CompiledQuery } from "graphql-jit";
import { isPlainObject } from "../settings/merge";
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

/** An error that names an HTTP status becomes that response, for the route's error boundary. */
function thrownFor(error: GraphQLError): unknown {
  const { http } = error.extensions ?? {};
  if (isPlainObject(http) && typeof http.status === "number") {
    return new Response(error.message, { status: http.status, headers: Object(http.headers) });
  }
  return error.originalError ?? new Error(error.message);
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
      const { data, errors } = await query(undefined, made, { ...variables });
      if (!errors?.[0]) return Object(data);
      // The page may catch this and go on, but must not be kept with a part missing.
      made.services.CacheControl.setPrivate();
      throw thrownFor(errors[0]);
    };
    return { query: run, mutate: run };
  };
}
