import { randomUUID } from "node:crypto";
import type { Logger } from "pino";
import { connectRedis } from "../server/connect-redis";
import type { Invalidation } from "./invalidation";
import type { CacheTarget } from "./tags";

const EVERYTHING: CacheTarget[] = [{}];
const PING_EVERY_MS = 5000;

export interface Broadcast {
  ping(): Promise<unknown>;
  close(): void;
}

/** Has what one instance clears be cleared on all. After a gap, in which any of it may have been missed, all goes. */
export async function broadcastInvalidations(
  url: string,
  invalidation: Invalidation,
  logger: Logger,
): Promise<Broadcast> {
  const [speaker, listener] = await Promise.all([
    connectRedis(url, logger, "other instances are not told of changes"),
    connectRedis(url, logger, "other instances' changes are not heard of"),
  ]);
  // Unlike keys, channels are shared by all of a server's databases.
  const channel = `devanture:changes:${speaker.options.db}`;
  const self = randomUUID();
  const warn = (err: unknown): void => logger.warn({ err }, "Caches could not be kept in step");
  const clear = (targets: CacheTarget[]): Promise<void> =>
    invalidation.invalidate(targets, { local: true });

  let owesOthers = false;
  async function tell(targets: CacheTarget[]): Promise<void> {
    const message = JSON.stringify({ from: self, targets });
    await speaker.publish(channel, message).catch(() => (owesOthers = true));
  }
  speaker.on("ready", () => {
    if (owesOthers) void tell(EVERYTHING);
    owesOthers = false;
  });
  invalidation.spreadWith(tell);

  async function hear(message: string): Promise<void> {
    const { from, targets } = JSON.parse(message);
    if (from !== self) await clear(targets);
  }
  listener.on("message", (_channel, message) => hear(message).catch(warn));
  listener.on("ready", () =>
    listener
      .subscribe(channel)
      .then(() => clear(EVERYTHING))
      .catch(warn),
  );
  if (listener.status === "ready") await listener.subscribe(channel).catch(warn);
  // A connection that only listens would never notice that it is dead.
  const pinger = setInterval(() => listener.ping().catch(() => {}), PING_EVERY_MS).unref();

  return {
    ping: () => speaker.ping(),
    close() {
      clearInterval(pinger);
      speaker.disconnect();
      listener.disconnect();
    },
  };
}
