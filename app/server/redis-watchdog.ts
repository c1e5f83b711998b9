import type { Redis } from "ioredis";

const CHECK_EVERY_MS = 250;
const SILENT_CHECKS = 8;

/**
 * Drops a connection that has owed an answer for two seconds, which fails its commands.
 *
 * The timeouts of `ioredis` go by the clock: after a stall of our own process, they fire before the
 * answer that came meanwhile is read. This counts checks, and Node reads its sockets between any two.
 */
export function dropWhenSilent(redis: Redis): void {
  let heard = 0;
  let silentChecks = 0;
  const timer = setInterval(() => {
    const isOwed = redis.status === "connecting" || redis.commandQueue.length > 0;
    const { stream } = redis;
    silentChecks = isOwed && stream.bytesRead === heard ? silentChecks + 1 : 0;
    heard = stream.bytesRead;
    if (silentChecks < SILENT_CHECKS) return;
    silentChecks = 0;
    stream.destroy(new Error("it does not answer"));
  }, CHECK_EVERY_MS).unref();
  redis.once("end", () => clearInterval(timer));
}
