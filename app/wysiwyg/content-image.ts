import { imageAttributes } from "../media/image-attributes";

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
