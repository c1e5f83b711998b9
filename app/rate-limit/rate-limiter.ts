import { GraphQLError } from "graphql";
import type { RedisOptions } from "../server/connect-redis";

export interface RateLimiterConfig {
  /** A URL, or ioredis options. Without it REDIS_URL is used, and without that, memory. */
  redis?: string | RedisOptions;
  /** IPv6 clients that share this many leading bits share a limit. 64 by default. */
  ipv6Prefix?: number;
}

export interface RateLimit {
  /** How many calls may pass in each window. */
  max: number;
  /** The window's length, such as "30s", "1m" or "2h", or a number of milliseconds. */
  duration: string | number;
}

/** Counts a call. It answers null when the call may pass, or else the seconds to wait. */
export type Counter = (namespace: string, id: string, limit: RateLimit) => Promise<number | null>;

/** The router serves one page under many spellings, and each must not get a limit of its own. */
function canonical(namespace: string): string {
  if (!namespace.startsWith("/")) return namespace;
  return namespace
    .replace(/%[0-7][\da-f]/gi, decodeURIComponent)
    .replace(/\/+/g, "/")
    .replace(/(?<=.)\/$/, "")
    .toLowerCase();
}

export class RateLimiter {
  /** The wait of the last refusal, in seconds. */
  retryAfter: number | null = null;
  #count: Counter;

  constructor(count: Counter) {
    this.#count = count;
  }

  /** Over the limit, throws a 429 response. */
  async limitHTTPResource(namespace: string, requestId: string, limit: RateLimit): Promise<void> {
    const headers = await this.#refusal(`http:${canonical(namespace)}`, requestId, limit);
    if (headers) throw new Response("Too many requests", { status: 429, headers });
  }

  /** Over the limit, throws a GraphQL error that turns the response into a 429. */
  async limitGraphQLResource(
    fieldPath: string,
    requestId: string,
    limit: RateLimit,
  ): Promise<void> {
    const headers = await this.#refusal(`graphql:${fieldPath}`, requestId, limit);
    if (!headers) return;
    throw new GraphQLError(`Too many requests. Try again in ${headers["Retry-After"]} s.`, {
      extensions: { code: "RATE_LIMITED", http: { status: 429, headers } },
    });
  }

  async #refusal(
    namespace: string,
    id: string,
    limit: RateLimit,
  ): Promise<{ "Retry-After": string } | null> {
    const wait = await this.#count(namespace, id, limit);
    if (wait === null) return null;
    this.retryAfter = wait;
    return { "Retry-After": String(wait) };
  }
}
