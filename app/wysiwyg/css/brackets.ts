// A browser ends a string at a line break, and reads `url(` by rules of its own. Where it would pair
// quotes or brackets otherwise than our parser did, a comma can start a selector that has no scope.

const ESCAPE = /\\./g;
const ATTRIBUTE = /\[[^[\]()"'\\]*(?:(?:"[^"\\\n\r\f\0]*"|'[^'\\\n\r\f\0]*')[\sis]*)?\]/gi;
const PSEUDO_FUNCTION = /:[a-z-]+\(/gi;

/** Whether each round bracket is closed after it is opened, and none is a `url(`. */
export function hasPairedBrackets(text: string): boolean {
  if (/url\(/i.test(text)) return false;
  let depth = 0;
  for (const [bracket] of text.matchAll(/[()]/g)) {
    depth += bracket === "(" ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

/** Whether quotes stand only in attribute selectors, and brackets only there and in pseudo-classes. */
export function isUnambiguousSelector(selector: string): boolean {
  const rest = selector.replace(ESCAPE, "_").replace(ATTRIBUTE, "_");
  return hasPairedBrackets(rest) && !/["'[\](\\]/.test(rest.replace(PSEUDO_FUNCTION, ""));
}
