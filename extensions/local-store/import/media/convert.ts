import { createReadStream } from "node:fs";
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { heicToJpeg, isConversionOf, isHeic } from "devanture/media";

/**
 * A phone's HEIC photo is stored as a JPEG. It keeps its name, since the shop serves a file by its
 * bytes, so sheets, pages and exports go on naming it as they did.
 */
export async function needsConverting(source: string): Promise<boolean> {
  return isHeic(await buffer(createReadStream(source, { end: 63 })));
}

/** Undefined if the shop's own copy, `stored`, was already made of this photo. */
export async function convert(source: string, stored?: Buffer): Promise<Buffer | undefined> {
  const heic = await readFile(source);
  return stored && isConversionOf(stored, heic) ? undefined : heicToJpeg(heic);
}
