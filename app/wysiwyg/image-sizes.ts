import path from "node:path";
import { LRUCache } from "lru-cache";
import { parseMediaPath } from "../media/local-originals.server";
import type { ImageSize } from "./tree";

const MAX_MEASURED = 300;

const sizes = new LRUCache<string, Promise<ImageSize | undefined>>({ max: 10_000, ttl: 60_000 });

async function measure(mediaDir: string, src: string): Promise<ImageSize | undefined> {
  const [encoded = ""] = src.slice("/media/".length).split(/[?#]/);
  const file = path.join(mediaDir, parseMediaPath(encoded));
  const { default: sharp } = await import("sharp");
  const { width, height } = (await sharp(file).metadata()).autoOrient;
  return { width, height };
}

function sizeOf(mediaDir: string, src: string): Promise<ImageSize | undefined> {
  const key = mediaDir + src;
  // A file that is missing, remote or unreadable is shown without a size.
  const size = sizes.get(key) ?? measure(mediaDir, src).catch(() => undefined);
  if (!sizes.has(key)) sizes.set(key, size);
  return size;
}

/** With its size, an image has room kept for it, and can offer a `srcset`. */
export async function measureImages(
  mediaDir: string,
  sources: Iterable<string>,
): Promise<Record<string, ImageSize>> {
  const local = [...sources].filter((src) => src.startsWith("/media/")).slice(0, MAX_MEASURED);
  const measured: Record<string, ImageSize> = {};
  await Promise.all(
    local.map(async (src) => {
      const size = await sizeOf(mediaDir, src);
      if (size) measured[src] = size;
    }),
  );
  return measured;
}
