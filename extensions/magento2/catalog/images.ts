import type { ProductImage } from "devanture/commerce";
import { z } from "zod";
import { optionalLabel, optionalText } from "../client/fields";

/** The proxy's path for the original of one of Magento's images. Null for a placeholder. */
export function mediaPathOf(url: string | null): string | null {
  const path = url && URL.parse(url, "http://magento")?.pathname;
  if (!path || /\/placeholder\/|\/no_selection$/.test(path)) return null;
  const name = (/\/(catalog\/.+)/.exec(path) ?? /\/media\/(.+)/.exec(path))?.[1];
  // The copies under `cache/<hash>/` may be small, and go when Magento's image cache is flushed.
  return name ? `/media/${name.replace(/^(catalog\/product)\/cache\/[^/]+/, "$1")}` : null;
}

export const IMAGE = "{ url label }";

const imageFields = z.object({ url: optionalText, label: optionalLabel });

function toImage({ url, label }: z.output<typeof imageFields>): ProductImage | null {
  const src = mediaPathOf(url);
  return src ? { src, label } : null;
}

export const image = imageFields.nullish().transform((given) => (given ? toImage(given) : null));

export const GALLERY = `image ${IMAGE} media_gallery { url label position disabled }`;

const galleryEntry = imageFields.extend({
  position: z.number().nullish(),
  disabled: z.boolean().nullish(),
});

export const galleryFields = z.object({
  image,
  media_gallery: z.array(galleryEntry.nullable()).nullish(),
});

/** The main photo first. */
export function toGallery(product: z.output<typeof galleryFields>): ProductImage[] {
  const others = (product.media_gallery ?? [])
    .flatMap((entry) => (entry && !entry.disabled ? entry : []))
    .toSorted((a, b) => (a.position ?? 0) - (b.position ?? 0))
    .flatMap((entry) => toImage(entry) ?? [])
    .filter(({ src }) => src !== product.image?.src);
  return product.image ? [product.image, ...others] : others;
}
