import { anyScriptKeyOf } from "../../catalog/url-keys";
import { CellError, quoted } from "./cell-error";

const MAX_LENGTH = 255;
const FIT_FOR_A_URL = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_.~-]*$/u;

function segmentOf(text: string): string {
  return FIT_FOR_A_URL.test(text) ? text : anyScriptKeyOf(text);
}

/** A key that suits a URL stays as it is, so that a shop's addresses survive its move. */
export function parseUrlKey(text: string): string {
  if (/^https?:\/\//i.test(text)) {
    throw new CellError(`${quoted(text)} is a whole URL. Keep its last part only, as in blue-mug.`);
  }
  const key = text.split("/").map(segmentOf).filter(Boolean).join("/");
  if (key === "" || key.length > MAX_LENGTH) {
    throw new CellError(
      `${quoted(text)} can't be part of a URL. Use up to ${MAX_LENGTH} letters, digits and hyphens, as in blue-mug.`,
    );
  }
  return key;
}

/** A product's URL gets its `.html` from the shop. */
export function parseProductKey(text: string): string {
  return parseUrlKey(text.toLowerCase()).replace(/(\.html)+$/, "");
}
