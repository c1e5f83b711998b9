import { NoSchemaIntrospectionCustomRule, parse, type GraphQLSchema } from "graphql";
import { createYoga, type Plugin } from "graphql-yoga";
import type { Logger } from "pino";
import { limitCost } from "./limit-cost";
import type { GraphQLContext } from "./module";

const LARGEST_BATCH = 10;

type ServerContext = { loadContext(): Promise<GraphQLContext> };

const MOST_TOKENS = 5000;

const limits: Plugin = {
  onParse: ({ setParseFn }) => setParseFn((source) => parse(source, { maxTokens: MOST_TOKENS })),
  onValidate: ({ addValidationRule }) => addValidationRule(limitCost),
};

const hideSchema: Plugin = {
  onValidate({ addValidationRule }) {
    addValidationRule(NoSchemaIntrospectionCustomRule);
    return ({ result }) => {
      for (const error of result) error.message = error.message.replace(/ Did you mean .*/, "");
    };
  },
};

/** Serves `<shop>/graphql`. Production has no GraphiQL, introspection or suggestions. */
export function createGraphQLEndpoint(
  schema: GraphQLSchema,
  logger: Logger,
  development: boolean,
): (request: Request, loadContext: ServerContext["loadContext"]) => Promise<Response> {
  const yoga = createYoga<ServerContext>({
    schema,
    graphqlEndpoint: "*",
    context: ({ loadContext }) => loadContext(),
    fetchAPI: { Response, ReadableStream },
    batching: { limit: LARGEST_BATCH },
    cors: false,
    multipart: false,
    landingPage: false,
    graphiql: development,
    maskedErrors: { isDev: development },
    plugins: development ? [limits] : [limits, hideSchema],
    logging: {
      debug() {},
      info() {},
      warn: (err: unknown) => logger.warn({ err }, "GraphQL warning"),
      error: (err: unknown) => logger.error({ err }, "GraphQL error"),
    },
  });
  return async (request, loadContext) => yoga.handleRequest(request, { loadContext });
}
