import { createHash } from "node:crypto";
import type { RateLimit } from "devanture/core";
import type { GraphQLContext } from "devanture/graphql";
import { GraphQLError } from "graphql";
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

/** Counts an attempt by this client, and on this account whether or not it exists. */
export async function countAttempt(
  { services: { RateLimiter }, user }: GraphQLContext,
  action: keyof typeof LIMITS,
  account?: string,
): Promise<void> {
  const limits = LIMITS[action];
  try {
    await RateLimiter.limitGraphQLResource(`commerce:${action}`, user.clientIp, limits.client);
    if (!account || !limits.account) return;
    // The limiter logs its ids, and these are e-mail addresses.
    const id = createHash("sha256").update(account).digest("base64url");
    await RateLimiter.limitGraphQLResource(`commerce:${action}:account`, id, limits.account);
  } catch (error) {
    if (!(error instanceof GraphQLError) || RateLimiter.retryAfter === null) throw error;
    throw new Refusal({ code: "RATE_LIMITED", minutes: Math.ceil(RateLimiter.retryAfter / 60) });
  }
}
