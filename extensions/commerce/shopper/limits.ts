import type { RateLimit } from "devanture/core";
import type { GraphQLContext } from "devanture/graphql";
import { GraphQLError } from "graphql";
import { digest } from "../digest";
import { Refusal } from "../refusals/refusal";

const LIMITS = {
  login: { client: { max: 30, duration: "5m" }, account: { max: 10, duration: "5m" } },
  // Apart from logins, so that a stranger's guesses can't keep a customer from changing a password.
  confirm: { client: { max: 30, duration: "5m" }, account: { max: 10, duration: "5m" } },
  register: { client: { max: 20, duration: "1h" }, account: { max: 5, duration: "15m" } },
  requestReset: { client: { max: 10, duration: "15m" }, account: { max: 3, duration: "15m" } },
  reset: { client: { max: 10, duration: "15m" }, account: null },
  coupon: { client: { max: 20, duration: "5m" }, account: { max: 10, duration: "5m" } },
} satisfies Record<string, { client: RateLimit; account: RateLimit | null }>;

async function count(
  { services: { RateLimiter } }: GraphQLContext,
  name: string,
  id: string,
  limit: RateLimit,
): Promise<void> {
  try {
    await RateLimiter.limitGraphQLResource(`commerce:${name}`, id, limit);
  } catch (error) {
    if (!(error instanceof GraphQLError) || RateLimiter.retryAfter === null) throw error;
    throw new Refusal({ code: "RATE_LIMITED", minutes: Math.ceil(RateLimiter.retryAfter / 60) });
  }
}

export function countOrder(context: GraphQLContext, perHour: number): Promise<void> {
  return count(context, "order", context.user.clientIp, { max: perHour, duration: "1h" });
}

/** Counts an attempt by this client, and on this account whether or not it exists. */
export async function countAttempt(
  context: GraphQLContext,
  action: keyof typeof LIMITS,
  account?: string,
): Promise<void> {
  const limits = LIMITS[action];
  await count(context, action, context.user.clientIp, limits.client);
  if (!account || !limits.account) return;
  // The limiter logs its ids, and these are e-mail addresses.
  await count(context, `${action}:account`, digest(account), limits.account);
}
