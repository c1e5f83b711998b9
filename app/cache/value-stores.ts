import { deserialize, serialize } from "node:v8";
import type { Redis } from "ioredis";
import { LRUCache } from "lru-cache";
import { ALL, type CacheTarget } from "./tags";

/** Where a data loader's values are kept. They are serialised, so no request can change another's. */
export interface ValueStore {
  /** Undefined for each that is not there. */
  read(names: string[]): Promise<({ value: unknown } | undefined)[]>;
  write(values: [name: string, value: unknown][], seconds: number): Promise<void>;
  drop(targets: CacheTarget[]): Promise<void>;
}

const MEMORY_BYTES = 32 * 1024 * 1024;

const escape = (part: string): string => encodeURIComponent(part).replaceAll("*", "%2A");

export function valueName({ scope, key, id }: Required<CacheTarget>): string {
  return ["loader", scope, key, id].map(escape).join(":");
}

/** The same name, with `*` for each part that means all. */
function patternOf({ scope = ALL, key = ALL, id = ALL }: CacheTarget): string {
  return ["loader", ...[scope, key, id].map((part) => (part === ALL ? "*" : escape(part)))].join(
    ":",
  );
}

/** A name, and every pattern that covers it. */
function patternsCovering(name: string): string[] {
  const [, ...parts] = name.split(":");
  return parts.reduce(
    (starts, part) => starts.flatMap((start) => [`${start}:${part}`, `${start}:*`]),
    ["loader"],
  );
}

function matcherOfNames(targets: CacheTarget[]): (name: string) => boolean {
  const patterns = new Set(targets.map(patternOf));
  return (name) => patternsCovering(name).some((pattern) => patterns.has(pattern));
}

const revive = (bytes: Buffer | null | undefined): { value: unknown } | undefined =>
  bytes ? { value: deserialize(bytes) } : undefined;

export function memoryStore(): ValueStore {
  const values = new LRUCache<string, Buffer>({
    maxSize: MEMORY_BYTES,
    sizeCalculation: (bytes, name) => bytes.length + name.length + 200,
  });
  return {
    read: async (names) => names.map((name) => revive(values.get(name))),
    async write(entries, seconds) {
      for (const [name, value] of entries)
        values.set(name, serialize(value), { ttl: seconds * 1000 });
    },
    async drop(targets) {
      for (const name of [...values.keys()].filter(matcherOfNames(targets))) values.delete(name);
    },
  };
}

export function redisStore(redis: Redis, scanSize: number): ValueStore {
  return {
    read: async (names) => (await redis.mgetBuffer(names)).map(revive),
    async write(entries, seconds) {
      await Promise.all(
        entries.map(([name, value]) => redis.set(name, serialize(value), "EX", Math.ceil(seconds))),
      );
    },
    async drop(targets) {
      const patterns = targets.map(patternOf);
      if (!patterns.some((pattern) => pattern.includes("*")))
        return void (await redis.unlink(patterns));
      const isTarget = matcherOfNames(targets);
      for await (const names of redis.scanStream({ match: "loader:*", count: scanSize })) {
        const found: string[] = names.filter(isTarget);
        if (found.length > 0) await redis.unlink(found);
      }
    },
  };
}
