import { LRUCache } from "lru-cache";
import { measureImage } from "../media/measure.server";
import { parseMediaPath } from "../media/parse-path";
import type { MediaSettings } from "../media/store/open-store.server";
import { within } from "../server/within";
import type { ImageSize } from "./tree";

const MAX_MEASURED = 300;

/** A page does not wait longer for a bucket that is slow. */
const PATIENCE_MS = 2000;

const sizes = new LRUCache<string, Promise<ImageSize | undefined>>({ max: 10_000, ttl: 60_000 });

async function measure(settings: MediaSettings, src: string): Promise<ImageSize | undefined> {
  const [encoded = ""] = src.slice("/media/".length).split(/[?#]/);
  const measuring = measureImage(settings, parseMediaPath(encoded));
  if (!settings.mediaBucket) return measuring;
  return within(PATIENCE_MS, measuring, undefined);
}

function sizeOf(settings: MediaSettings, src: string): Promise<ImageSize | undefined> {
  const key = settings.mediaDir + src;
  // A file that is missing, remote or unreadable is shown without a size.
  const size = sizes.get(key) ?? measure(settings, src).catch(() => undefined);
  if (!sizes.has(key)) sizes.set(key, size);
  return size;
}

/** With its size, an image has room kept for it, and can offer a `srcset`. */
export async function measureImages(
  settings: MediaSettings,
  sources: Iterable<string>,
): Promise<Record<string, ImageSize>> {
  const local = [...sources].filter((src) => src.startsWith("/media/")).slice(0, MAX_MEASURED);
  const measured: Record<string, ImageSize> = {};
  await Promise.all(
    local.map(async (src) => {
      const size = await sizeOf(settings, src);
      if (size) measured[src] = size;
    }),
  );
  return measured;
}
