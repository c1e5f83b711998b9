import { GraphQLError } from "graphql";
import type { Logger } from "pino";
import type { LoaderFunctionArgs, ServerBuild } from "react-router";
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

function withStatus<
  Args extends Pick<LoaderFunctionArgs, "context">,
  Rest extends unknown[],
  Result,
>(
  own: (args: Args, ...rest: Rest) => Result | Promise<Result>,
): (args: Args, ...rest: Rest) => Promise<Result> {
  return async (args, ...rest) => {
    try {
      return await own(args, ...rest);
    } catch (error) {
      throw responseFor(error, args.context.frontCommerce.services.logger) ?? error;
    }
  };
}

/** Has every loader, action and middleware throw such errors as their responses. */
export function answerStatusErrors(routes: ServerBuild["routes"]): ServerBuild["routes"] {
  const entries = Object.entries(routes).map(([id, route]) => {
    if (!route) return [id, route];
    const { loader, action, middleware } = route.module;
    const module = {
      ...route.module,
      loader: loader && withStatus(loader),
      action: action && withStatus(refuseUnreadableForms(action)),
      middleware: middleware?.map(withStatus),
    };
    return [id, { ...route, module }];
  });
  return Object.fromEntries(entries);
}
