import { createHash } from "node:crypto";
import { UserError } from "devanture/core";
import { slugOf } from "devanture/local-store/back-office";
import { imageTypeOf, type MediaStore } from "devanture/media";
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

/**
 * Gives the path of the stored image. The bytes decide its extension, and a digest of them keeps
 * it from replacing another. Of the given name, only plain words remain, to search by.
 */
export async function storeUpload(media: MediaStore, name: string, bytes: Buffer): Promise<string> {
  if (bytes.length > MAX_UPLOAD_BYTES) throw new UserError(tooLarge(bytes.length));
  const extension = EXTENSIONS[imageTypeOf(bytes) ?? ""];
  if (!extension) throw new UserError("This is not a JPEG, PNG, WebP, AVIF or GIF image.");
  await checkPixels(bytes);

  const words = slugOf(name.slice(0, 60).replace(/\.\w+$/, "")) || "image";
  const digest = createHash("sha256").update(bytes).digest("hex").slice(0, 12);
  const path = `${UPLOADS}/${words}-${digest}.${extension}`;
  await media.put(path, bytes);
  return path;
}
