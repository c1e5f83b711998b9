import type { Metadata, default as Sharp } from "sharp";
import { messageOf } from "../extension/user-error";
import { imageTypeOf } from "./content-type";
import { outputSize, regionAround } from "./geometry";
import type { MediaLimits } from "./limits";
import { MediaError } from "./media-error";
import type { Encoding, Variant } from "./variant.server";

/** A shopper waits for the first resize, so effort is low. docs/performance.md has the measurements. */
const ENCODERS = {
  webp: { quality: 78, effort: 2 },
  avif: { quality: 50, effort: 1 },
  jpeg: { quality: 80 },
  png: {},
  gif: { effort: 3 },
} satisfies Record<Encoding, object>;

/** Part of every cache key. Raise the number when the same variant is to give other bytes. */
export const RECIPE = JSON.stringify([1, ENCODERS]);

let loading: Promise<typeof Sharp> | undefined;

async function loadSharp(): Promise<typeof Sharp> {
  const { default: sharp } = await import("sharp");
  // Results are cached whole, so that libvips' own cache would only hold memory.
  sharp.cache(false);
  return sharp;
}

/** The result is upright, in sRGB, and has no metadata. */
export async function resize(
  original: Buffer,
  variant: Variant,
  limits: MediaLimits,
): Promise<Buffer> {
  if (!imageTypeOf(original)) {
    throw new MediaError(
      422,
      "This file is not a JPEG, PNG, GIF, WebP, AVIF, TIFF or SVG image. " +
        "Replace it, or ask for it with no format.",
    );
  }
  const sharp = await (loading ??= loadSharp());
  const source = await sharp(original, { limitInputPixels: false }).metadata().catch(unreadable);
  const { encoding, frames } = chooseEncoding(source, variant);
  if (source.width * source.height * frames > limits.sourcePixels) {
    const size = `${source.width}x${source.height}${frames > 1 ? ` in ${frames} frames` : ""}`;
    const limit = `${limits.sourcePixels / 1e6} megapixels`;
    throw new MediaError(422, `This image is ${size}, which is over ${limit}. Use a smaller one.`);
  }

  const upright = { ...source.autoOrient, vector: source.format === "svg" };
  const box = outputSize(upright, variant, limits.outputPixels / frames);
  const padded = variant.height !== undefined && !variant.cover;
  const background = `#${variant.background}`;

  // Cameras write small faults that decoders only warn of, and that browsers show without a word.
  const image = sharp(original, { autoOrient: true, animated: frames > 1, failOn: "error" });
  // A greyscale pipeline would turn the background grey.
  if (source.channels < 3) image.pipelineColourspace("srgb");
  if (variant.focalPoint) image.extract(regionAround(variant.focalPoint, upright, box));
  if (padded || encoding === "jpeg") image.flatten({ background });
  return image
    .resize({ ...box, fit: padded ? "contain" : "cover", background })
    .toFormat(encoding, ENCODERS[encoding])
    .timeout({ seconds: limits.resizeSeconds })
    .toBuffer()
    .catch(unreadable);
}

function chooseEncoding(
  { format, pages = 1, hasAlpha }: Metadata,
  variant: Variant,
): { encoding: Encoding; frames: number } {
  if (pages > 1 && (format === "gif" || format === "webp")) {
    const encoding = variant.animationEncoding ?? "gif";
    return { encoding, frames: encoding === "gif" || encoding === "webp" ? pages : 1 };
  }
  const lossless = hasAlpha || format === "png" || format === "gif";
  return { encoding: variant.encoding ?? (lossless ? "png" : "jpeg"), frames: 1 };
}

function unreadable(cause: unknown): never {
  const message = messageOf(cause).includes("timeout")
    ? "This image takes too long to resize. Use a simpler or smaller one."
    : "This image is corrupt or cut short. Replace the file.";
  throw new MediaError(422, message, { cause });
}
