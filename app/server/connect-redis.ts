import { once } from "node:events";
import type { Redis, RedisOptions as IORedisOptions } from "ioredis";
import type { Logger } from "pino";
import { UserError, messageOf } from "../extension/user-error";
import { dropWhenSilent } from "./redis-watchdog";

/** Strings are taken for numbers, since these often come from the environment. */
export interface RedisOptions {
  host?: string;
  port?: number | string;
  db?: number | string;
  username?: string;
  password?: string;
  tls?: object;
}

const LONGEST_RETRY_MS = 1000;
/** A Redis that is loading its data neither fails nor gets ready. */
const FIRST_ATTEMPT_MS = 5000;

// A request must never wait for Redis to come back: commands fail at once while it is away, and a
// connection that stops answering is dropped.
const FAIL_FAST = {
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
  retryStrategy: (attempt: number): number => Math.min(attempt * 100, LONGEST_RETRY_MS),
} satisfies IORedisOptions;

function wholeNumber(name: string, value: number | string): number {
  if (/^\d+$/.test(String(value))) return Number(value);
  throw new UserError(`Redis's ${name} must be a whole number, but is "${value}".`);
}

/**
 * Waits for the first attempt alone. If it fails, the client keeps trying in the background.
 * @param meanwhile For the log: what happens while Redis is down.
 */
export async function connectRedis(
  target: string | RedisOptions,
  logger: Logger,
  meanwhile: string,
): Promise<Redis> {
  const { Redis } = await import("ioredis");
  const redis =
    typeof target === "string"
      ? new Redis(target, FAIL_FAST)
      : new Redis({
          ...target,
          port: wholeNumber("port", target.port ?? 6379),
          db: wholeNumber("db", target.db ?? 0),
          ...FAIL_FAST,
        });
  dropWhenSilent(redis);

  let down = false;
  redis.on("error", (error) => {
    if (!down) logger.warn({ cause: messageOf(error) }, `Redis is down: ${meanwhile}`);
    down = true;
  });
  redis.on("ready", () => {
    if (down) logger.info("Redis is back");
    down = false;
  });
  await once(redis, "ready", { signal: AbortSignal.timeout(FIRST_ATTEMPT_MS) }).catch(() => {});
  return redis;
}
