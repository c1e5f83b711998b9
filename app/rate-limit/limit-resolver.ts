import type { GraphQLResolveInfo } from "graphql";
import type { GraphQLContext } from "../graphql/module";
import type { RateLimit } from "./rate-limiter";

type Resolver<Parent, Args, Result> = (
  parent: Parent,
  args: Args,
  context: GraphQLContext,
  info: GraphQLResolveInfo,
) => Result;

/** Limits a field for each client. Every alias of it, and every operation of a batch, counts. */
export function limitRateByGraphQLResolver<Parent, Args, Result>(
  limit: RateLimit,
  resolver: Resolver<Parent, Args, Result | Promise<Result>>,
): Resolver<Parent, Args, Promise<Result>> {
  return async (parent, args, context, info) => {
    const field = `${info.parentType.name}:${info.fieldName}`;
    await context.services.RateLimiter.limitGraphQLResource(field, context.user.clientIp, limit);
    return resolver(parent, args, context, info);
  };
}
