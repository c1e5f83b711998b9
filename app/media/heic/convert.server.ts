import { createHash } from "node:crypto";
import pLimit from "p-limit";
import type { Metadata } from "sharp";
import { UserError } from "../../extension/user-error";
import { imageTypeOf } from "../content-type";
import { DEFAULT_LIMITS } from "../limits";

const MAX_PIXELS = 100e6;
const COMMENT = 0xfe;
const APP2 = 0xe2;
/** What one JPEG segment holds of a colour profile. */
const PROFILE_PART_BYTES = 65_519;

/** A photo of 48 megapixels takes most of a gigabyte to decode. */
const oneAtATime = pLimit(1);

/** Whether a file begins as the HEIC photos of phones do. Most browsers can't show them. */
export function isHeic(head: Buffer): boolean {
  return (
    /^.{4}ftyp(hei[cx]|hev[cx]|m[is]f1)/s.test(head.toString("latin1", 0, 12)) && !imageTypeOf(head)
  );
}

function damaged(): never {
  throw new UserError(
    "This HEIC photo is damaged or cut short. Save it again, as a JPEG if you can.",
  );
}

/** A phone stores a photo in tiles, and the decoder leaves those that are missing blank. */
function isCutShort(heic: Buffer): boolean {
  for (let at = 0; at + 16 <= heic.length;) {
    const short = heic.readUInt32BE(at);
    const size = short === 1 ? Number(heic.readBigUInt64BE(at + 8)) : short;
    if (size < 8) return false;
    if (at + size > heic.length) return heic.toString("latin1", at + 4, at + 8) === "mdat";
    at += size;
  }
  return false;
}

function segment(marker: number, ...parts: Buffer[]): Buffer {
  const bytes = Buffer.concat([Buffer.from([0xff, marker, 0, 0]), ...parts]);
  bytes.writeUInt16BE(bytes.length - 2, 2);
  return bytes;
}

/** sharp can convert pixels to a profile, but can't say that they are already in it. */
function profileSegments(profile: Buffer = Buffer.alloc(0)): Buffer[] {
  const length = Math.ceil(profile.length / PROFILE_PART_BYTES);
  return Array.from({ length }, (_, index) =>
    segment(
      APP2,
      Buffer.from("ICC_PROFILE\0"),
      Buffer.from([index + 1, length]),
      profile.subarray(index * PROFILE_PART_BYTES, (index + 1) * PROFILE_PART_BYTES),
    ),
  );
}

/** Phones shoot in Display P3. They embed its profile, or give its number, 12, in a `colr` box. */
async function profileOf(heic: Buffer, { icc }: Metadata): Promise<Buffer | undefined> {
  if (icc || !heic.includes("colrnclx\0\x0c")) return icc;
  const { default: sharp } = await import("sharp");
  const dot = sharp({ create: { width: 1, height: 1, channels: 3, background: "white" } });
  return (await sharp(await dot.withIccProfile("p3").png().toBuffer()).metadata()).icc;
}

const originOf = (heic: Buffer): Buffer =>
  segment(COMMENT, Buffer.from(`From HEIC ${createHash("sha256").update(heic).digest("hex")}`));

/** Whether `heicToJpeg` made this JPEG of this photo, which is far quicker to tell than to do again. */
export const isConversionOf = (jpeg: Buffer, heic: Buffer): boolean =>
  jpeg.includes(originOf(heic));

/** The JPEG is upright, has the photo's size and colours, and none of its metadata, such as its place. */
export async function heicToJpeg(heic: Buffer): Promise<Buffer> {
  const { sourceBytes } = DEFAULT_LIMITS;
  if (heic.length > sourceBytes) {
    throw new UserError(`This HEIC photo is over ${sourceBytes / 1e6} MB. Scale it down.`);
  }
  if (isCutShort(heic)) damaged();
  const { default: sharp } = await import("sharp");
  const metadata = await sharp(heic, { limitInputPixels: false }).metadata().catch(damaged);
  if (metadata.width * metadata.height > MAX_PIXELS) {
    throw new UserError(`This image has more than ${MAX_PIXELS / 1e6} megapixels. Scale it down.`);
  }

  const { decodeHeic } = await import("./decode.server");
  const jpeg = await oneAtATime(async () => {
    const { data, width, height } =
      (await decodeHeic(heic, metadata.pagePrimary ?? 0)) ?? damaged();
    return sharp(data, { raw: { width, height, channels: 4 } })
      .flatten({ background: "white" })
      .jpeg({ quality: 90 })
      .toBuffer();
  });
  const profile = profileSegments(await profileOf(heic, metadata));
  return Buffer.concat([jpeg.subarray(0, 2), ...profile, originOf(heic), jpeg.subarray(2)]);
}
