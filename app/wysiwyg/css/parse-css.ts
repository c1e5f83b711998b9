// oxlint-disable-next-line typescript/triple-slash-reference -- it types a file of a dependency
/// <reference path="./safe-parser.d.ts" />
import { Input, type Root } from "postcss";
import SafeParser from "postcss-safe-parser/lib/safe-parser.js";

class BrowserLikeParser extends SafeParser {
  /** A browser does not guess where a semicolon is missing, and guessing takes quadratic time. */
  override precheckMissedSemicolon(): void {}
}

/** It recovers from errors, and never reads the source map that a comment names. */
export function parseCss(css: string): Root {
  const parser = new BrowserLikeParser(new Input(css, { map: { prev: false } }));
  parser.parse();
  return parser.root;
}
