import { within } from "../server/within";
import type { Download } from "./downloads.server";
import type { MediaLimits } from "./limits";
import { MediaError, tooHeavy } from "./media-error";
import { VARIANT_PARAMETERS } from "./variant.server";

/** Gives the original's bytes, or throws the `Response` to answer with. */
export type FetchImage = () => ArrayBuffer | Uint8Array | Promise<ArrayBuffer | Uint8Array>;

export interface ResizedImageOptions {
  /** Seconds for which the server and browsers keep the image. By default a year. */
  cacheDuration?: number;
}

/** The image is identified by its URL, less the parameters that choose a variant. */
export function callbackDownload(
  url: URL,
  fetchImage: FetchImage,
  { cacheDuration = 365 * 86_400 }: ResizedImageOptions,
  limits: MediaLimits,
): Download {
  const id = new URL(url);
  for (const name of VARIANT_PARAMETERS) id.searchParams.delete(name);
  id.searchParams.sort();

  return {
    id: `callback:${id.href}`,
    maxAge: cacheDuration,
    async fetch() {
      // A callback that never settles would keep its turn in the queue for ever.
      const bytes = await within(
        limits.downloadSeconds * 1000,
        Promise.resolve(fetchImage()),
        null,
      );
      if (bytes === null)
        throw new MediaError(504, "The source of this image is too slow. Try again later.");
      if (bytes.byteLength > limits.sourceBytes) throw tooHeavy(limits.sourceBytes);
      return Buffer.from(bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes));
    },
  };
}
