import { MediaError, notFound } from "./media-error";
import { isMediaPath } from "./store/media-store";

/** Decodes what follows `/media/`. The result cannot climb, or name a hidden file. */
export function parseMediaPath(encoded: string): string {
  let decoded: string;
  try {
    decoded = decodeURIComponent(encoded);
  } catch {
    throw new MediaError(400, "This path is not valid percent-encoding. Write a % as %25.");
  }
  if (isMediaPath(decoded)) return decoded;
  const segments = decoded.split("/").filter(Boolean);
  // Magento's content names its own smaller copy of a file, for which the original stands in.
  if (segments[0] === ".renditions") segments.shift();
  const name = segments.join("/");
  if (!isMediaPath(name)) throw notFound();
  return name;
}
