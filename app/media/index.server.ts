import { UserError } from "../extension/user-error";
import type { FetchImage, ResizedImageOptions } from "./callback-download.server";

export type { FetchImage, ResizedImageOptions };
export type { ImagePreset, ImagesConfig, MediaOrigin } from "./images-config";
export type { MediaProxy } from "./proxy.server";
export { isMediaPath, type MediaFile, type MediaStore } from "./store/media-store";
export { openMediaStore, type MediaSettings } from "./store/open-store.server";
export { imageTypeOf } from "./content-type";
export { heicToJpeg, isConversionOf, isHeic } from "./heic/convert.server";

/**
 * Gives a route of your own what `/media/…` does: the same parameters, cache and limits.
 *
 * `fetchImage` is not called while its image is cached, and the answer is public. So it must depend
 * on the URL alone, and any check of who is asking does not belong in it.
 */
export async function createResizedImageResponse(
  request: Request,
  fetchImage: FetchImage,
  options?: ResizedImageOptions,
): Promise<Response> {
  const proxy = globalThis.devantureMediaProxy;
  if (!proxy) {
    throw new UserError(
      "createResizedImageResponse needs the running server. Call it from a route's loader.",
    );
  }
  return proxy.createResizedImageResponse(request, fetchImage, options);
}
