import type { Region } from "sharp";
import { scaled } from "./images-config";
import { MediaError } from "./media-error";
import { FOCAL_GRID, type Variant } from "./variant.server";

interface Size {
  width: number;
  height: number;
}

/** WebP holds no more. */
const LONGEST_SIDE = 16_383;

/** A preset with a height gives exactly its box. One without never enlarges a photo. */
export function outputSize(
  source: Size & { vector: boolean },
  variant: Variant,
  maxPixels: number,
): Size {
  const wanted = variant.width ?? source.width;
  const width = variant.height || source.vector ? wanted : Math.min(wanted, source.width);
  const height = variant.height ?? scaled(source.height, width / source.width);
  const scale = Math.min(
    1,
    Math.sqrt(maxPixels / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  return { width: scaled(width, scale), height: scaled(height, scale) };
}

/** The largest part of `source` that has the ratio of `box`, as centred on `point` as it can be. */
export function regionAround(point: { x: number; y: number }, source: Size, box: Size): Region {
  if (point.x > source.width + FOCAL_GRID || point.y > source.height + FOCAL_GRID) {
    const size = `${source.width}x${source.height}`;
    throw new MediaError(400, `The focal point is outside the image. Choose one within ${size}.`);
  }
  const scale = Math.min(source.width / box.width, source.height / box.height);
  const width = scaled(box.width, scale);
  const height = scaled(box.height, scale);
  const place = (centre: number, length: number, room: number): number =>
    Math.min(Math.max(0, Math.round(centre - length / 2)), room - length);
  return {
    left: place(point.x, width, source.width),
    top: place(point.y, height, source.height),
    width,
    height,
  };
}
