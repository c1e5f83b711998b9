// oxlint-disable-next-line typescript/triple-slash-reference -- it types a file of a dependency
/// <reference path="./safe-parser.d.ts" />
import { Input, type Root } from "postcss";
import SafeParser from "postcss-safe-parser/lib/safe-parser.js";

class BrowserLikeParser extends SafeParser {
  /** A browser does not guess where a semicolon is missing, and guessing takes quadratic time. */
  override precheckMissedSemicolon(): void {}
}

let parsed: Map<string, Root> | undefined;

/** Several steps read one document's stylesheets. During this work, each is parsed only once. */
export function sharingParsedCss<Result>(work: () => Result): Result {
  parsed = new Map();
  try {
    return work();
  } finally {
    parsed = undefined;
  }
}

/** It recovers from errors, and never reads the source map that a comment names. Don't change the result. */
export function parseCss(css: string): Root {
  const known = parsed?.get(css);
  if (known) return known;
  const parser = new BrowserLikeParser(new Input(css, { map: { prev: false } }));
  parser.parse();
  parsed?.set(css, parser.root);
  return parser.root;
}
