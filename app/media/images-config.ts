export interface ImagePreset {
  width: number;
  /** Leave it out, and give `placeholderHeight`, to keep each image's own ratio. */
  height?: number;
  /** The height that the page reserves until an image of unknown ratio has loaded. */
  placeholderHeight?: number;
  /** Hexadecimal colours that `bg` may take, besides `defaultBgColor`. */
  bgColors?: readonly string[];
  /** The multiples of `width` that `srcset` offers. By default 0.5, 1, 2 and 4. */
  sizes?: readonly number[];
}

export interface MediaOrigin {
  /** The remote folder, such as `https://backend.example/media/catalog/`. */
  url: string;
  /** Seconds before a file is fetched again, to see whether it changed. By default an hour. */
  maxAge?: number;
  /** Other origins that this one may redirect to, such as its CDN. */
  redirectsTo?: readonly string[];
}

/** The default export of `config/images.ts`. Browsers receive it, so it must hold no secret. */
export interface ImagesConfig {
  /** Fills the space around an image that does not have its preset's ratio. */
  defaultBgColor: string;
  presets: Record<string, ImagePreset>;
  /** The `format` that means "the file as it is". By default `original`. */
  originalPresetCode?: string;
  /** What `devanture warm-images` prepares when given no preset. By default, every preset. */
  warm?: readonly (string | { format: string; cover?: boolean; bg?: string })[];
  /** Offered to browsers that accept them, in this order. By default WebP, then AVIF. */
  encodings?: readonly ("webp" | "avif")[];
  /** Remote folders by path prefix: `{ blog: "https://cms.example/uploads/" }`. */
  origins?: Record<string, string | MediaOrigin>;
  /** Seconds for which browsers keep an image without asking again. By default a day. */
  maxAge?: number;
  /** The most that the disk cache holds. By default 2,000. */
  cacheMegabytes?: number;
}

export const DEFAULT_SIZES: readonly number[] = [0.5, 1, 2, 4];

/** The one rounding that `srcset` and the proxy share. */
export function scaled(pixels: number, scale: number): number {
  return Math.max(1, Math.round(pixels * scale));
}
