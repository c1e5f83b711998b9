import { createHash } from "node:crypto";
import { UserError } from "devanture/core";
import { slugOf } from "devanture/local-store/back-office";
import { heicToJpeg, imageTypeOf, isHeic, type MediaStore } from "devanture/media";
import { EXTENSIONS, MAX_UPLOAD_BYTES, tooLarge, UPLOADS } from "./files";

const MAX_PIXELS = 100e6;

function damaged(): never {
  throw new UserError("This image is damaged or cut short. Save it again.");
}

/** Decodes all of it, since a sound beginning says nothing of the rest. */
async function checkPixels(bytes: Buffer): Promise<void> {
  const { default: sharp } = await import("sharp");
  const image = sharp(bytes, { limitInputPixels: false, failOn: "error" });
  const { width, height, pages = 1 } = await image.metadata().catch(damaged);
  if (width * height * pages > MAX_PIXELS) {
    throw new UserError(`This image has more than ${MAX_PIXELS / 1e6} megapixels. Scale it down.`);
  }
  await image
    .resize(16, 16, { fit: "fill" })
    .timeout({ seconds: 20 })
    .raw()
    .toBuffer()
    .catch(damaged);
}

/** What a path keeps of a file's name. */
export const wordsOf = (name: string): string => slugOf(name.slice(0, 60).replace(/\.\w+$/, ""));

/**
 * Gives the path of the stored image. The bytes decide its extension, and a digest of them keeps
 * it from replacing another. Of the given name, only plain words remain.
 */
export async function storeUpload(media: MediaStore, name: string, sent: Buffer): Promise<string> {
  if (sent.length > MAX_UPLOAD_BYTES) throw new UserError(tooLarge(sent.length));
  const bytes = isHeic(sent) ? await heicToJpeg(sent) : sent;
  const extension = EXTENSIONS[imageTypeOf(bytes) ?? ""];
  if (!extension) throw new UserError("This is not a JPEG, PNG, WebP, AVIF, GIF or HEIC image.");
  await checkPixels(bytes);

  const digest = createHash("sha256").update(bytes).digest("hex").slice(0, 12);
  const path = `${UPLOADS}/${wordsOf(name) || "image"}-${digest}.${extension}`;
  await media.put(path, bytes);
  return path;
}
