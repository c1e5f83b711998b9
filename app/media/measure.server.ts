import path from "node:path";
import { buffer } from "node:stream/consumers";
import type { Metadata } from "sharp";
import { DEFAULT_LIMITS } from "./limits";
import { notFound } from "./media-error";
import { openMediaStore, type MediaSettings } from "./store/open-store.server";

/** Most formats give their size within this, and the others are read whole. */
const START_BYTES = 64_000;

/** Upright, as it is shown. `name` comes from `parseMediaPath`. Rejects if it is no image. */
export async function measureImage(
  settings: MediaSettings,
  name: string,
): Promise<Metadata["autoOrient"]> {
  const { default: sharp } = await import("sharp");
  if (!settings.mediaBucket) {
    return (await sharp(path.join(settings.mediaDir, name)).metadata()).autoOrient;
  }
  const store = openMediaStore(settings);
  const read = (bytes: number): Promise<Buffer> =>
    store
      .read(name, { start: 0, end: bytes - 1 })
      .then((stream) => (stream ? buffer(stream) : Promise.reject(notFound())));
  const metadata = await sharp(await read(START_BYTES))
    .metadata()
    .catch(async () => sharp(await read(DEFAULT_LIMITS.sourceBytes)).metadata());
  return metadata.autoOrient;
}
