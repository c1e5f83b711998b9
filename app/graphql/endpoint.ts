import {
  GraphQLError,
  NoSchemaIntrospectionCustomRule,
  parse,
  type DocumentNode,
  type GraphQLSchema,
} from "graphql";
import { createYoga, type Plugin } from "graphql-yoga";
import type { Logger } from "pino";
import type { Services } from "../server/services";
import { logOutage } from "../server/status-errors";
import { createDocumentCache } from "./document-cache";
import { limitCost } from "./limit-cost";
import { limitShape } from "./limit-shape";
import type { GraphQLContext } from "./module";

const LARGEST_BATCH = 10;

type ServerContext = { services: Services; graphqlContext(): Promise<GraphQLContext> };

const MOST_TOKENS = 5000;

const limits: Plugin = {
  onParse: ({ setParseFn }) => setParseFn((source) => parse(source, { maxTokens: MOST_TOKENS })),
  onValidate({ addValidationRule }) {
    addValidationRule(limitShape);
    addValidationRule(limitCost);
  },
};

/** Yoga's own log knows no request, and takes an outage for an error meant for the client. */
const logFailures: Plugin<ServerContext> = {
  onExecute: ({ args }) => ({
    onExecuteDone({ result }) {
      const { logger } = args.contextValue.services;
      for (const error of ("errors" in result && result.errors) || []) {
        const err = error.originalError ?? error;
        if (err instanceof GraphQLError) logOutage(err, logger);
        else logger.error({ err, field: error.path?.join(".") }, "GraphQL error");
      }
    },
  }),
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
): (request: Request, context: ServerContext) => Promise<Response> {
  const yoga = createYoga<ServerContext>({
    schema,
    graphqlEndpoint: "*",
    context: ({ graphqlContext }) => graphqlContext(),
    fetchAPI: { Response, ReadableStream },
    batching: { limit: LARGEST_BATCH },
    parserAndValidationCache: {
      documentCache: createDocumentCache<DocumentNode>(),
      errorCache: createDocumentCache(),
    },
    cors: false,
    multipart: false,
    landingPage: false,
    graphiql: development,
    maskedErrors: { isDev: development },
    plugins: [limits, logFailures, ...(development ? [] : [hideSchema])],
    logging: {
      debug() {},
      info() {},
      warn: (err: unknown) => logger.warn({ err }, "GraphQL warning"),
      error(err: unknown) {
        const isOfAField = err instanceof GraphQLError && err.path;
        if (!isOfAField) logger.error({ err }, "GraphQL error");
      },
    },
  });
  return async (request, { services, graphqlContext }) =>
    yoga.handleRequest(request, { services, graphqlContext });
}
