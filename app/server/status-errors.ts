import { GraphQLError } from "graphql";
import type { Logger } from "pino";
import { isPlainObject } from "../settings/merge";
import { UnavailableError } from "./unavailable-error";

export function logOutage(error: unknown, logger: Logger): void {
  const outage = error instanceof GraphQLError ? (error.originalError ?? error) : error;
  if (outage instanceof UnavailableError)
    logger.error({ err: outage.cause }, `${outage.service} is unavailable`);
}

/** An error that names an HTTP status becomes that response, for the route's error boundary. */
export function responseFor(error: unknown, logger: Logger): Response | undefined {
  const http = error instanceof GraphQLError ? error.extensions?.http : undefined;
  if (!(error instanceof Error) || !isPlainObject(http) || typeof http.status !== "number")
    return undefined;
  logOutage(error, logger);
  return new Response(error.message, { status: http.status, headers: Object(http.headers) });
}
