import type { Root } from "postcss";
import safeParser from "postcss-safe-parser";

/** It recovers from errors as a browser does, and never reads the source map that a comment names. */
export function parseCss(css: string): Root {
  const parsed = safeParser(css, { map: { prev: false } });
  if (parsed.type !== "root") throw new Error("The CSS parser gave a document, not a stylesheet.");
  return parsed;
}
