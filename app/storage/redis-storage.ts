import type { Logger } from "pino";
import { messageOf } from "../extension/user-error";
import { connectRedis } from "../server/connect-redis";
import { UnavailableError } from "../server/unavailable-error";
import type { Storage } from "./storage";

const PREFIX = "devanture:storage:";

// ARGV: whether a value is expected, that value, the new one, and when it expires.
const SWAP = `
  local expected = ARGV[1] == "1" and ARGV[2]
  if redis.call("get", KEYS[1]) ~= expected then return 0 end
  redis.call("set", KEYS[1], ARGV[3])
  if ARGV[4] ~= "" then redis.call("pexpireat", KEYS[1], ARGV[4]) end
  return 1`;

/** Only the message is kept: the errors of `ioredis` hold their command, and so a session. */
function unavailable(error: unknown): never {
  throw new UnavailableError("Redis", { cause: new Error(messageOf(error)) });
}

export async function openRedisStorage(url: string, logger: Logger): Promise<Storage> {
  const redis = await connectRedis(url, logger, "pages that need a session are unavailable");
  return {
    get: (key) => redis.get(PREFIX + key).catch(unavailable),
    async swap({ key, value, expiresAt }, expected) {
      const given = [expected === null ? 0 : 1, expected ?? "", value, expiresAt ?? ""];
      return (await redis.eval(SWAP, 1, PREFIX + key, ...given).catch(unavailable)) === 1;
    },
    async delete(key) {
      await redis.del(PREFIX + key).catch(unavailable);
    },
    async *entries() {
      await redis.ping().catch(unavailable);
      for await (const names of redis.scanStream({ match: `${PREFIX}*`, count: 1000 })) {
        for (const name of names) {
          const [value, left] = await Promise.all([redis.get(name), redis.pttl(name)]);
          const expiresAt = left < 0 ? null : Date.now() + left;
          if (value !== null) yield { key: name.slice(PREFIX.length), value, expiresAt };
        }
      }
    },
    close: async () => redis.disconnect(),
  };
}
