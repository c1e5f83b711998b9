import { Parser, Token, defaultTreeAdapter, html, type DefaultTreeAdapterMap } from "parse5";
import { checkDepth, checkElementCount, checkSize } from "../limits";
import { HTML_TAGS } from "../sanitise/tags";
import { createElement, type HtmlParent } from "./nodes";

/** A browser ignores the slash of `<product-name />`, and puts all that follows inside the tag. */
class ContentParser extends Parser<DefaultTreeAdapterMap> {
  override onStartTag(token: Token.TagToken): void {
    super.onStartTag(token);
    const isCustom = token.tagID === html.TAG_ID.UNKNOWN && !HTML_TAGS.has(token.tagName);
    if (isCustom && token.selfClosing && !token.ackSelfClosing) {
      this.onEndTag({ ...token, type: Token.TokenType.END_TAG, attrs: [], selfClosing: false });
    }
  }
}

/** Repairs malformed HTML as a browser does, and stops as soon as it is past a limit. */
export function parseHtml(source: string): HtmlParent {
  checkSize(source);
  // The parser opens a root of its own first.
  let depth = -1;
  let count = -1;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush() {
      checkDepth(++depth);
      checkElementCount(++count);
    },
    onItemPop: () => void depth--,
  };
  const parser = ContentParser.getFragmentParser(createElement("div", {}), { treeAdapter });
  parser.tokenizer.write(source, true);
  return parser.getFragment();
}

/** Throws a `UserError` that says why, if this content is past the limits. */
export function checkContent(source: string): void {
  parseHtml(source);
}
