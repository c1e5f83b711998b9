import type { ProductImage } from "devanture/commerce";
import { fromJson } from "../../database/json";
import type { ProductRow } from "../../database/schema";
import type { ImageRecord } from "../records";
import { encodePath } from "../url-keys";

/** The main photo first, and each file once. */
export function photosOf({
  mainImage,
  additionalImages,
}: Pick<ProductRow, "mainImage" | "additionalImages">): ImageRecord[] {
  const photos = [fromJson(mainImage), ...fromJson(additionalImages)].filter(
    (photo) => photo !== null,
  );
  return photos.filter(
    ({ path }, index) => photos.findIndex((other) => other.path === path) === index,
  );
}

export function imageOf({ path, label }: ImageRecord): ProductImage {
  return { src: `/media/${encodePath(path)}`, label };
}
