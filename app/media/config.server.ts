import { z } from "zod";
import { UserError } from "../extension/user-error";
import { DEFAULT_SIZES } from "./images-config";

const COLOUR = 'a hexadecimal colour, such as "FFFFFF"';
const PIXELS = "a whole number of pixels, from 1 to 8192";
const SCALE = "a multiple of the width, above 0 and at most 8";
const SECONDS = "a whole number of seconds";
const MEGABYTES = "a number of megabytes, above 0";
const NAME = "named with letters, digits, - and _ only";

/** Parses to six upper-case digits. */
export const colour = z
  .string(COLOUR)
  .regex(/^#?([\da-f]{3}){1,2}$/i, COLOUR)
  .transform((given) => given.replace("#", "").toUpperCase())
  .transform((digits) => (digits.length === 3 ? digits.replace(/./g, "$&$&") : digits));

const pixels = z.int(PIXELS).min(1, PIXELS).max(8192, PIXELS);
const seconds = z.int(SECONDS).min(0, SECONDS);
const name = z.string(NAME).regex(/^[\w-]+$/, NAME);

const httpUrl = z
  .url({ protocol: /^https?$/, abort: true, error: "a URL such as https://cms.example/media/" })
  .transform((url) => new URL(url))
  .refine(
    (url) => !url.username && !url.password && !url.search && !url.hash,
    "a URL with no credentials, query or fragment",
  );

const origin = z.preprocess(
  (given) => (typeof given === "string" ? { url: given } : given),
  z.object(
    {
      url: httpUrl,
      maxAge: seconds.default(3600),
      redirectsTo: z.array(httpUrl, "a list of URLs").default([]),
    },
    "a URL, or an object with a url",
  ),
);

const preset = z.object(
  {
    width: pixels,
    height: pixels.optional(),
    placeholderHeight: pixels.optional(),
    bgColors: z.array(colour, "a list of colours").default([]),
    sizes: z
      .array(z.number(SCALE).positive(SCALE).max(8, SCALE), "a list such as [1, 2]")
      .min(1, "a list of one size or more")
      .default([...DEFAULT_SIZES]),
  },
  "an object such as { width: 200, height: 200 }",
);

const warmed = z.preprocess(
  (given) => (typeof given === "string" ? { format: given } : given),
  z.object(
    { format: name, cover: z.boolean("true or false").optional(), bg: colour.optional() },
    "a preset's name, or an object with a format",
  ),
);

const config = z.object(
  {
    defaultBgColor: colour.default("FFFFFF"),
    presets: z
      .record(name, preset, {
        error: (issue) => (issue.code === "invalid_key" ? NAME : "an object of presets by name"),
      })
      .transform((presets) => new Map(Object.entries(presets))),
    originalPresetCode: name.default("original"),
    warm: z.array(warmed, "a list of presets").optional(),
    encodings: z
      .array(z.enum(["webp", "avif"], '"webp" or "avif"'), 'a list such as ["avif", "webp"]')
      .default(["webp", "avif"]),
    origins: z.record(z.string(), origin, "an object of URLs by path prefix").default({}),
    maxAge: seconds.default(86_400),
    cacheMegabytes: z.number(MEGABYTES).positive(MEGABYTES).default(2000),
  },
  "an object with presets",
);

export type MediaConfig = z.output<typeof config>;
export type Origin = z.output<typeof origin>;

export function parseImagesConfig(given: unknown): MediaConfig {
  const parsed = parse(config, given, "config/images", "the default export");
  if (parsed.presets.has(parsed.originalPresetCode)) {
    throw new UserError(
      `config/images: the preset "${parsed.originalPresetCode}" has the name that ` +
        `originalPresetCode keeps for untouched files. Rename one of them.`,
    );
  }
  return parsed;
}

export function parseOrigin(prefix: string, given: unknown): Origin {
  return parse(origin, given, `Media origin "${prefix}"`, "it");
}

function parse<T>(schema: z.ZodType<T>, given: unknown, where: string, whole: string): T {
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const lines = result.error.issues.map(
    ({ path, message }) => `${where}: ${path.join(".") || whole} must be ${message}.`,
  );
  throw new UserError(lines.join("\n"));
}
