declare module "postcss-safe-parser/lib/safe-parser.js" {
  import type { Input, Root } from "postcss";

  export default class SafeParser {
    constructor(input: Input);
    root: Root;
    parse(): void;
    precheckMissedSemicolon(): void;
  }
}
