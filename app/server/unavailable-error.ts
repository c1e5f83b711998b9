import { GraphQLError } from "graphql";

/**
 * Something that the request needs is down. A page answers with the theme's 503, and GraphQL with
 * the code `UNAVAILABLE`. Only the log names the service and the cause.
 */
export class UnavailableError extends GraphQLError {
  readonly service: string;

  constructor(service: string, { cause }: ErrorOptions = {}) {
    super("The shop is unavailable for the moment. Try again shortly.", {
      extensions: { code: "UNAVAILABLE", http: { status: 503, headers: { "Retry-After": "30" } } },
    });
    this.service = service;
    this.cause = cause;
  }
}
