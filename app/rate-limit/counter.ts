import { createHash } from "node:crypto";
import { isIPv6 } from "node:net";
import ipaddr from "ipaddr.js";
import ms from "ms";
import type { Logger } from "pino";
import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from "rate-limiter-flexible";
import { UserError } from "../extension/user-error";
import { connectRedis } from "../server/connect-redis";
import type { Counter, RateLimit, RateLimiterConfig } from "./rate-limiter";

// The longest delay of a timer, which is what ends a window in memory.
const LONGEST_WINDOW_MS = 24 * 24 * 3600 * 1000;

const hasUnit = (text: string): text is ms.StringValue => /[a-z]$/i.test(text);

function secondsOf({ max, duration }: RateLimit): number {
  if (!Number.isInteger(max) || max < 0) {
    throw new Error(`A rate limit's max must be a whole number, but is ${JSON.stringify(max)}.`);
  }
  const length = typeof duration === "number" ? duration : hasUnit(duration) ? ms(duration) : NaN;
  if (!(length >= 1000 && length <= LONGEST_WINDOW_MS)) {
    throw new Error(
      `A rate limit's duration must be from "1s" to "24d", but is ${JSON.stringify(duration)}.`,
    );
  }
  return Math.ceil(length / 1000);
}

/** One IPv6 subscriber holds a whole network, and could take a new address for each request. */
function clientOf(id: string, prefix: number): string {
  if (!isIPv6(id)) return id;
  const address = ipaddr.process(id.replace(/%.*/, ""));
  if (address.kind() === "ipv4") return address.toString();
  return `${ipaddr.IPv6.networkAddressFromCIDR(`${address.toString()}/${prefix}`).toString()}/${prefix}`;
}

export interface CounterOptions {
  config?: RateLimiterConfig;
  redisUrl?: string;
  logger: Logger;
}

export async function createCounter({
  config: { redis: configured, ipv6Prefix = 64 } = {},
  redisUrl,
  logger,
}: CounterOptions): Promise<{ count: Counter; close(): void }> {
  if (!Number.isInteger(ipv6Prefix) || ipv6Prefix < 1 || ipv6Prefix > 128) {
    throw new UserError(`rateLimiter.ipv6Prefix must be from 1 to 128, but is ${ipv6Prefix}.`);
  }
  // Options whose host is a variable that nobody set name no server.
  const target = (typeof configured === "string" || configured?.host ? configured : "") || redisUrl;
  const redis = target ? await connectRedis(target, logger, "limits count per process") : undefined;
  const limiters = new Map<string, RateLimiterMemory | RateLimiterRedis>();

  function limiterFor(limit: RateLimit): RateLimiterMemory | RateLimiterRedis {
    const duration = secondsOf(limit);
    const options = { points: limit.max, duration, keyPrefix: `rate:${limit.max}:${duration}` };
    let limiter = limiters.get(options.keyPrefix);
    if (!limiter) {
      const memory = new RateLimiterMemory(options);
      limiter = redis
        ? new RateLimiterRedis({ ...options, storeClient: redis, insuranceLimiter: memory })
        : memory;
      limiters.set(options.keyPrefix, limiter);
    }
    return limiter;
  }

  const count: Counter = async (namespace, id, limit) => {
    const client = clientOf(id, ipv6Prefix);
    // Hashed, since both parts may be as long as a visitor likes.
    const key = createHash("sha256").update(JSON.stringify([namespace, client]));
    try {
      await limiterFor(limit).consume(key.digest("base64url"));
      return null;
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal;
      const retryAfter = Math.max(1, Math.ceil(refusal.msBeforeNext / 1000));
      logger.warn({ namespace, client, ...limit, retryAfter }, "Rate limit exceeded");
      return retryAfter;
    }
  };
  return { count, close: () => redis?.disconnect() };
}
