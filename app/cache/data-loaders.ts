import DataLoader from "dataloader";
import type { Logger } from "pino";
import { UserError } from "../extension/user-error";
import { connectRedis } from "../server/connect-redis";
import type { CacheControl } from "./cache-control";
import type { Caching, Strategy } from "./config";
import type { Invalidation } from "./invalidation";
import { memoryStore, redisStore, valueName, type ValueStore } from "./value-stores";

type Id = string | number;
type Batch<Key extends Id, Value> = (ids: readonly Key[]) => Promise<(Value | Error)[]>;

/**
 * Makes a loader that batches look-ups, and keeps their values for the shop as config/caching.ts
 * says. Null is kept, and an `Error` is not. `expire` is in seconds.
 */
export type MakeDataLoader = (
  key: string,
) => <Key extends Id, Value>(
  batch: Batch<Key, Value>,
  options?: { expire?: number },
) => DataLoader<Key, Value>;

export interface DataLoaders {
  forRequest(shopId: string, cacheControl: CacheControl): MakeDataLoader;
  close(): void;
}

const names = (patterns: string[], key: string): boolean =>
  patterns.some((pattern) =>
    pattern.endsWith("*") ? key.startsWith(pattern.slice(0, -1)) : key === pattern,
  );

const covers = ({ supports, disabledFor }: Strategy, key: string): boolean =>
  names([supports].flat(), key) && !names(disabledFor, key);

export interface DataLoaderSources {
  caching: Caching;
  redisUrl: string | undefined;
  invalidation: Invalidation;
  logger: Logger;
}

export async function createDataLoaders({
  caching,
  redisUrl,
  invalidation,
  logger,
}: DataLoaderSources): Promise<DataLoaders> {
  const closers: (() => void)[] = [];

  async function open({ implementation, config }: Strategy): Promise<ValueStore> {
    if (implementation === "Memory") return memoryStore();
    const { host, port, db, username, password } = config;
    const target = host ? { host, port, db, username, password } : redisUrl;
    if (!target) {
      throw new UserError(
        "config/caching.ts has a Redis strategy. Give it `config.host`, or set REDIS_URL.",
      );
    }
    const redis = await connectRedis(target, logger, "loaders go to their source");
    closers.push(() => redis.disconnect());
    return redisStore(redis, config.invalidationScanIterationSize);
  }
  const kept = await Promise.all(
    caching.strategies.map(async (strategy) => ({ strategy, store: await open(strategy) })),
  );
  for (const { store } of kept)
    invalidation.onInvalidate((targets) => store.drop(targets), { isSource: true });

  function through<Key extends Id, Value>(
    scope: string,
    key: string,
    batch: Batch<Key, Value>,
    expire?: number,
  ): Batch<Key, Value> {
    const { strategy, store } = kept.find((entry) => covers(entry.strategy, key)) ?? {};
    if (!strategy || !store || expire === 0) return batch;
    const nameOf = (id: Key): string => valueName({ scope, key, id: String(id) });

    return async (ids) => {
      const { epoch } = invalidation;
      const stored: ({ value: Value } | undefined)[] = Object(
        await store.read(ids.map(nameOf)).catch(() => []),
      );
      const missing = ids.filter((_, index) => !stored[index]);
      const fetched = missing.length > 0 ? await batch(missing) : [];
      if (fetched.length !== missing.length) {
        throw new Error(
          `The loader "${key}" gave ${fetched.length} values for ${missing.length} ids.`,
        );
      }
      const fresh = missing.map((id, index): [string, unknown] => [nameOf(id), fetched[index]]);
      if (epoch === invalidation.epoch) {
        store
          .write(
            fresh.filter(([, value]) => !(value instanceof Error)),
            expire ?? strategy.config.defaultExpireInSeconds,
          )
          .catch((err: unknown) => logger.debug({ err, key }, "A loader's values were not kept"));
      }
      const rest = [...fetched];
      return ids.flatMap((_, index) => (stored[index] ? [stored[index].value] : rest.splice(0, 1)));
    };
  }

  return {
    forRequest: (shopId, cacheControl) => (key) => (batch, options) => {
      const load = through(shopId, key, batch, options?.expire);
      return new DataLoader(
        (ids) => {
          cacheControl.dependsOn(key, ids.map(String));
          return load(ids);
        },
        { maxBatchSize: caching.defaultMaxBatchSize },
      );
    },
    close: () => closers.forEach((close) => close()),
  };
}
