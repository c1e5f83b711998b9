import images from "~/config/images";
import { DEFAULT_SIZES, scaled, type ImagesConfig } from "./images-config";

const { presets, originalPresetCode = "original" }: ImagesConfig = images;

export interface ImageOptions {
  /** A path such as `/media/a/b.jpg`. An absolute URL is used as it is. */
  src: string | null | undefined;
  /** A preset of `config/images.ts`. Without one, the file is shown as it is. */
  format?: string;
  /** One of the preset's `bgColors`. */
  bg?: string;
  /** Crop to fill the preset's box, rather than fit inside it. */
  cover?: boolean;
  /** With `cover`, the point to keep in view, in the original's pixels. */
  focalPoint?: { x: number; y: number };
  /** How wide the image is shown. By default the preset's width, or the screen's if less. */
  sizes?: string;
}

export interface ImageAttributes {
  src?: string;
  srcSet?: string;
  sizes?: string;
  width?: number;
  height?: number;
}

/** What `<Image>` puts on its `<img>`. Preload with these, and the browser picks the same file. */
export function imageAttributes(options: ImageOptions): ImageAttributes {
  const { src, format = originalPresetCode } = options;
  const preset = Object.hasOwn(presets, format) ? presets[format] : undefined;
  if (!preset) {
    if (import.meta.env?.DEV && format !== originalPresetCode) {
      console.warn(`Image "${src}" is not resized: add the preset "${format}" to config/images.`);
    }
    return { src: src || undefined };
  }

  const { width, height = preset.placeholderHeight, sizes: scales = DEFAULT_SIZES } = preset;
  if (!src || !/^\/(?!\/)/.test(src)) return { src: src || undefined, width, height };

  const base = variantUrl(src, format, options);
  const urlAt = (scale: number): string => (scale === 1 ? base : `${base}&dpi=x${scale}`);
  return {
    src: urlAt(scales.includes(1) ? 1 : Math.min(...scales)),
    srcSet: scales.map((scale) => `${urlAt(scale)} ${scaled(width, scale)}w`).join(", "),
    sizes: options.sizes ?? `(max-width: ${width}px) 100vw, ${width}px`,
    width,
    height,
  };
}

function variantUrl(src: string, format: string, options: ImageOptions): string {
  const { bg, cover, focalPoint } = options;
  const [path = "", search] = src.split("?", 2);
  const query = new URLSearchParams(search);
  query.set("format", format);
  if (bg) query.set("bg", bg.replace("#", ""));
  if (cover) query.set("cover", "true");
  if (cover && focalPoint) {
    query.set("focal", [focalPoint.x, focalPoint.y].map(Math.round).join("x"));
  }
  query.delete("dpi");
  // In `srcset`, a space ends the URL.
  return `${path.replace(/[\s#]/g, encodeURIComponent)}?${query}`;
}
