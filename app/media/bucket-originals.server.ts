import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { LRUCache } from "lru-cache";
import { within } from "../server/within";
import { createSingleFlight } from "./concurrency";
import { HEAD_BYTES } from "./content-type";
import type { MediaLimits } from "./limits";
import { MediaError, notFound, tooHeavy } from "./media-error";
import { contentOf, type FindOriginal, type Original } from "./original";
import type { BucketStore } from "./store/bucket-store.server";

/** A file that changes on one instance changes on all within this time. */
const TRUSTED_MS = 1000;
/** How long a file that was seen before waits for the bucket to confirm it. */
const PATIENCE_MS = 300;
/** Up to this, one request for the whole file is quicker than two for its parts. */
const SMALL_BYTES = 500_000;

interface Sighting {
  original: Original;
  at: number;
}

function unreachable(cause: unknown): never {
  if (cause instanceof MediaError) throw cause;
  throw new MediaError(503, "The media storage cannot be reached. Try again later.", { cause });
}

async function locate(
  store: BucketStore,
  name: string,
  limits: MediaLimits,
): Promise<Original | undefined> {
  const file = await store.find(name);
  if (!file) return undefined;

  async function load(range?: { start: number; end: number }): Promise<Buffer> {
    const stream = await store.read(name, range).catch(unreachable);
    if (!stream) throw notFound();
    // A download that stalls would keep its turn in the queue of resizes.
    const giveUp = (): unknown => stream.destroy(new Error("the download is too slow"));
    const timer = setTimeout(giveUp, limits.downloadSeconds * 1000);
    return buffer(stream)
      .catch(unreachable)
      .finally(() => clearTimeout(timer));
  }
  async function* part(start: number, end: number): AsyncGenerator<Buffer> {
    const stream = await store.read(name, { start, end });
    if (!stream) throw notFound();
    yield* stream;
  }

  return {
    version: `${name}:${file.size}:${file.etag}:${file.modifiedAt.getTime()}`,
    async read() {
      if (file.size > limits.sourceBytes) throw tooHeavy(limits.sourceBytes);
      return load();
    },
    async open() {
      if (file.size <= SMALL_BYTES) return contentOf(await load());
      const head = await load({ start: 0, end: HEAD_BYTES - 1 });
      return { size: file.size, head, slice: (start, end) => Readable.from(part(start, end)) };
    },
  };
}

/** While the bucket is slow or down, what this instance has already resized keeps serving. */
export function createBucketOriginals(store: BucketStore, limits: MediaLimits): FindOriginal {
  const sightings = new LRUCache<string, Sighting>({ max: 20_000 });
  const once = createSingleFlight<Original | undefined>();

  return async (name) => {
    const last = sightings.get(name);
    if (last && Date.now() - last.at < TRUSTED_MS) return last.original;
    const looking = once(name, async () => {
      const original = await locate(store, name, limits);
      // A miss is not remembered, so that an upload shows at once.
      if (original) sightings.set(name, { original, at: Date.now() });
      else sightings.delete(name);
      return original;
    });
    if (!last) return looking.catch(unreachable);
    return within(PATIENCE_MS, looking, last.original).catch(() => last.original);
  };
}
