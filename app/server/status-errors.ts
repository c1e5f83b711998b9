import { GraphQLError } from "graphql";
import type { Logger } from "pino";
import type { ActionFunction, ServerBuild } from "react-router";
import { isPlainObject } from "../settings/merge";
import { UnavailableError } from "./unavailable-error";
import { refuseUnreadableForms } from "./unreadable-form";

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

function withStatus(own: ActionFunction | undefined): ActionFunction | undefined {
  if (!own) return undefined;
  return async (args) => {
    try {
      return await own(args);
    } catch (error) {
      throw responseFor(error, args.context.frontCommerce.services.logger) ?? error;
    }
  };
}

/** Has every loader and action throw such errors as their responses. */
export function answerStatusErrors(routes: ServerBuild["routes"]): ServerBuild["routes"] {
  const entries = Object.entries(routes).map(([id, route]) => {
    if (!route) return [id, route];
    const { loader, action } = route.module;
    const module = {
      ...route.module,
      loader: withStatus(loader),
      action: withStatus(action && refuseUnreadableForms(action)),
    };
    return [id, { ...route, module }];
  });
  return Object.fromEntries(entries);
}
