import { CellError, quoted } from "../cells/cell-error";

/** A file that a sheet or a document names. */
export interface MediaName {
  /** Where it is served from, relative to the media root. */
  path: string;
  /** Where it may be, relative to the `--media` folder, most likely first. */
  sources: string[];
}

export const PHOTO_FOLDER = "catalog/product/";

/** A URL, or a path on someone's Windows disk. Neither is ever opened. */
const ELSEWHERE = /^(https?:\/\/|file:|[a-z]:[\\/])/i;
/** Magento files a photo under the first two letters of its name. */
const FILED = /^.\/.\/([^/]+)$/;

/** Relative, with forward slashes. It can't climb out of a folder, or name a hidden file. */
function safePath(text: string): string {
  const segments = text.split(/[\\/]/).filter((name) => name !== "" && name !== ".");
  if (segments.includes("..")) {
    throw new CellError(`${quoted(text)} leads out of the media folder. Name a file inside it.`);
  }
  if (segments.length === 0 || segments.some((name) => /^\.|\p{Cc}/u.test(name))) {
    throw new CellError(`${quoted(text)} is not a file that the shop can serve. Rename it.`);
  }
  return segments.join("/");
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** What follows the other place's media folder, or else the file's name. */
function localPart(text: string): string {
  const path = /^[a-z]:/i.test(text)
    ? text.replaceAll("\\", "/")
    : decoded(text.replace(/[?#].*/s, ""));
  const inMedia = /\/media\/catalog\/product\/(?:cache\/\w+\/)?(.+)/s.exec(path)?.[1];
  return inMedia ?? path.slice(path.lastIndexOf("/") + 1);
}

/** `/m/h/a.jpg` is `catalog/product/m/h/a.jpg`, and `/media/demo/a.jpg` is `demo/a.jpg`. */
export function photoNameOf(text: string): MediaName {
  const written = safePath(ELSEWHERE.test(text) ? localPart(text) : text);
  const rooted = /^(?:(?:pub\/)?media\/|(?=catalog\/product\/))(.+)/s.exec(written)?.[1];
  const path = rooted ?? PHOTO_FOLDER + written;
  const bare = FILED.exec(written)?.slice(1) ?? [];
  return { path, sources: [path, written, `import/${written}`, ...bare] };
}

/**
 * The `url` of a `{{media}}` directive. Magento's gallery names a smaller copy, in `.renditions`.
 * The proxy makes its own, so that copy serves only when the original is gone.
 */
export function contentNameOf(text: string): MediaName {
  const path = safePath(decoded(text).replace(/^\/?\.renditions\//, ""));
  return { path, sources: [path, `.renditions/${path}`] };
}
