import { imageAttributes, type ImageOptions } from "../media/image-attributes";
import type { WysiwygDocument } from "./tree";

/** The preset of `config/images.ts` that content uses. It keeps each image's own ratio. */
export const CONTENT_FORMAT = "content";

/** Only the media proxy resizes, and a drawing gains nothing by it. */
export const isResizable = (src: string): boolean =>
  src.startsWith("/media/") && !/\.svg($|[?#])/i.test(src);

/** One URL, for where no `srcset` can go: the preset's usual size, or its largest. */
export function contentImageUrl(src: string, size: "usual" | "largest" = "usual"): string {
  if (!isResizable(src)) return src;
  const { src: usual = src, srcSet = "" } = imageAttributes({ src, format: CONTENT_FORMAT });
  const [largest] = srcSet.split(", ").at(-1)?.split(" ") ?? [];
  return size === "largest" && largest ? largest : usual;
}

interface Dimensions {
  width?: number | string;
  height?: number | string;
}

type Tag = Dimensions & { src?: string; format?: string; sizes?: string };

/** What `<Image>` is given for an author's image, which is never shown larger than they made it. */
export function contentImageProps(
  { src = "", format = CONTENT_FORMAT, ...tag }: Tag,
  document: WysiwygDocument | undefined,
): ImageOptions & Dimensions {
  if (format !== CONTENT_FORMAT && isResizable(src)) return { src, format, sizes: tag.sizes };
  // A remote image is not measured, so its tag's word is taken.
  const size = document?.imageSizes[src] ?? {
    width: Number(tag.width),
    height: Number(tag.height),
  };
  // Without a width to hold it, a `srcset` would scale a small picture by the screen's density.
  if (!(size.width > 0 && size.height > 0)) return { src: contentImageUrl(src) };

  const ratio = size.width / size.height;
  const width = Number(tag.width) || Math.round(Number(tag.height) * ratio) || size.width;
  const dimensions = { width: tag.width ?? width, height: Math.round(width / ratio) };
  if (!isResizable(src)) return { ...dimensions, src };

  const widest = Math.min(width, imageAttributes({ src, format }).width ?? width);
  const sizes = tag.sizes ?? `(max-width: ${widest}px) 100vw, ${widest}px`;
  return { ...dimensions, src, format, sizes };
}
