import Negotiator from "negotiator";
import { colour, type MediaConfig } from "./config.server";
import { scaled } from "./images-config";
import { MediaError } from "./media-error";

const ENCODINGS = ["webp", "avif", "jpeg", "png", "gif"] as const;
export type Encoding = (typeof ENCODINGS)[number];

export const VARIANT_PARAMETERS = ["format", "bg", "cover", "dpi", "extension", "focal"];

/** Focal points snap to this grid, so that one image has a bounded number of crops. */
export const FOCAL_GRID = 16;

/** All that decides the bytes of a resized image, besides its original. */
export interface Variant {
  preset: string;
  /** Absent when only the encoding changes. */
  width?: number;
  /** Absent when the image keeps its ratio. */
  height?: number;
  cover: boolean;
  focalPoint?: { x: number; y: number };
  background: string;
  /** Absent when it is for the original to decide, among those that every browser reads. */
  encoding?: Encoding;
  /** The same for an animation, which AVIF would freeze. */
  animationEncoding?: Encoding;
}

/** Undefined when the query asks for the original. Empty parameters count as absent. */
export function parseVariant(
  query: URLSearchParams,
  accept: string | undefined,
  config: MediaConfig,
): Variant | undefined {
  const name = query.get("format") || config.originalPresetCode;
  const extension = parseExtension(query.get("extension"));
  const forced = extension && { encoding: extension, animationEncoding: extension };
  if (name === config.originalPresetCode) {
    return forced && { preset: name, cover: false, background: config.defaultBgColor, ...forced };
  }

  const preset = config.presets.get(name);
  if (!preset) throw unknown("format", name, [...config.presets.keys(), config.originalPresetCode]);

  const scale = parseScale(query.get("dpi"), preset.sizes);
  const cover = parseCover(query.get("cover")) && preset.height !== undefined;
  return {
    preset: name,
    width: scaled(preset.width, scale),
    height: preset.height && scaled(preset.height, scale),
    cover,
    focalPoint: cover ? parseFocalPoint(query.get("focal")) : undefined,
    background: parseBackground(query.get("bg"), config.defaultBgColor, preset.bgColors),
    ...(forced ?? negotiate(accept, config.encodings)),
  };
}

/** A wildcard does not count: browsers that read neither encoding send one too. */
function negotiate(
  accept: string | undefined,
  offered: Encoding[],
): Pick<Variant, "encoding" | "animationEncoding"> {
  const named = new Negotiator({ headers: { accept: accept?.toLowerCase() } }).mediaTypes();
  const usable = offered.filter((encoding) => named.includes(`image/${encoding}`));
  return { encoding: usable[0], animationEncoding: usable.find((each) => each === "webp") };
}

function parseExtension(given: string | null): Encoding | undefined {
  if (!given) return undefined;
  const wanted = given.toLowerCase().replace(/^jpg$/, "jpeg");
  const encoding = ENCODINGS.find((each) => each === wanted);
  if (!encoding) throw unknown("extension", given, ENCODINGS);
  return encoding;
}

function parseScale(given: string | null, sizes: number[]): number {
  if (!given) return 1;
  const scales = [1, 2, ...sizes];
  const scale = scales.find((each) => `x${each}` === given);
  if (scale) return scale;
  const allowed = scales.toSorted((a, b) => a - b).map((each) => `x${each}`);
  throw unknown("dpi", given, allowed);
}

function parseCover(given: string | null): boolean {
  if (!given || given === "false" || given === "0") return false;
  if (given === "true" || given === "1") return true;
  throw unknown("cover", given, ["true", "false"]);
}

function parseBackground(given: string | null, standard: string, others: string[]): string {
  if (!given) return standard;
  const allowed = [standard, ...others];
  const wanted = colour.safeParse(given).data;
  if (!wanted || !allowed.includes(wanted)) throw unknown("bg", given, allowed);
  return wanted;
}

function parseFocalPoint(given: string | null): Variant["focalPoint"] {
  if (!given) return undefined;
  const [, x, y] = /^(\d{1,5})x(\d{1,5})$/.exec(given) ?? [];
  if (!x || !y) throw unknown("focal", given, ["a point in the original, such as 320x200"]);
  const snap = (pixels: string): number => Math.round(Number(pixels) / FOCAL_GRID) * FOCAL_GRID;
  return { x: snap(x), y: snap(y) };
}

function unknown(parameter: string, given: string, allowed: readonly string[]): MediaError {
  const list = [...new Set(allowed)].join(", ");
  return new MediaError(400, `Unknown ${parameter} ${JSON.stringify(given)}. Allowed: ${list}.`);
}
