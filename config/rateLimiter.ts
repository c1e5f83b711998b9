import type { RateLimiterConfig } from "devanture/core";

/** Limits are counted in memory, or in Redis when `redis` here or REDIS_URL names one. */
const rateLimiter: RateLimiterConfig = { ipv6Prefix: 64 };

export default rateLimiter;
