import path from "node:path";
import { LRUCache } from "lru-cache";
import { createQueue, createSingleFlight } from "./concurrency";
import type { MediaConfig } from "./config.server";
import { createDiskCache, digest, type DiskCache } from "./disk-cache.server";
import type { MediaLimits } from "./limits";
import { MediaError } from "./media-error";
import type { Original } from "./original";
import { RECIPE, resize } from "./resize.server";
import type { Variant } from "./variant.server";

interface Resized {
  bytes: Buffer;
  fromCache: boolean;
}

export interface Resizer {
  cache: DiskCache;
  /** Identifies a variant's bytes without making them, so that a 304 costs no resize. */
  prepare(original: Original, variant: Variant): { id: string; get(): Promise<Resized> };
}

interface ResizerOptions {
  dataDir: string;
  config: MediaConfig;
  limits: MediaLimits;
  onCacheError(error: unknown, dir: string): void;
}

/** The cache, the queue and sharp: what the proxy and `warm-images` have in common. */
export function createResizer({ dataDir, config, limits, onCacheError }: ResizerOptions): Resizer {
  const dir = path.join(dataDir, "cache", "images");
  const cache = createDiskCache({
    dir,
    maxBytes: config.cacheMegabytes * 1e6,
    memoryBytes: limits.memoryBytes,
    onError: (error) => onCacheError(error, dir),
  });
  const queue = createQueue(limits.resizesAtOnce, limits.waiting);
  const once = createSingleFlight<Resized>();
  // A file that fails slowly must not take a turn in the queue for each of its viewers.
  const refusals = new LRUCache<string, MediaError>({ max: 1000, ttl: 60_000 });

  async function obtain(key: string, original: Original, variant: Variant): Promise<Resized> {
    const kept = await cache.get(key);
    if (kept) return { bytes: kept, fromCache: true };
    const refusal = refusals.get(key);
    if (refusal) throw refusal;

    try {
      // Read inside the queue, so that a waiting resize holds no file in memory.
      const bytes = await queue(async () => resize(await original.read(), variant, limits));
      await cache.set(key, bytes);
      return { bytes, fromCache: false };
    } catch (error) {
      if (error instanceof MediaError && error.status === 422) refusals.set(key, error);
      throw error;
    }
  }

  const recipes = new WeakMap<Variant, string>();
  // A digest would take an eighth of a cached image's time.
  const ids = new LRUCache<string, string>({ max: 10_000, memoMethod: digest });

  return {
    cache,
    prepare(original, variant) {
      const recipe = recipes.get(variant) ?? digest(RECIPE + JSON.stringify(variant));
      recipes.set(variant, recipe);
      const source = recipe + original.version;
      const id = ids.get(source) ?? ids.memo(source);
      const key = `${variant.preset}/${id}`;
      return { id, get: () => once(key, () => obtain(key, original, variant)) };
    },
  };
}
