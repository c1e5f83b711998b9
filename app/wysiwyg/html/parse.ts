import { Parser, Token, html, type DefaultTreeAdapterMap } from "parse5";
import { checkDepth, checkSize } from "../limits";
import { HTML_TAGS } from "../sanitise/tags";
import { Tally, createElement, type HtmlParent } from "./nodes";

class ContentParser extends Parser<DefaultTreeAdapterMap> {
  tally = new Tally();

  override onItemPush(node: HtmlParent, tagId: number, isTop: boolean): void {
    // The parser opens a root of its own first, at level 0.
    checkDepth(this.openElements.stackTop);
    if (this.openElements.stackTop > 0) this.tally.add();
    super.onItemPush(node, tagId, isTop);
  }

  /** A browser ignores the slash of `<product-name />`, and puts all that follows inside the tag. */
  override onStartTag(token: Token.TagToken): void {
    const before = this.tally.elements;
    super.onStartTag(token);
    // An element such as `br` is never opened.
    if (this.tally.elements === before) this.tally.add();
    const isCustom = token.tagID === html.TAG_ID.UNKNOWN && !HTML_TAGS.has(token.tagName);
    if (isCustom && token.selfClosing && !token.ackSelfClosing) {
      this.onEndTag({ ...token, type: Token.TokenType.END_TAG, attrs: [], selfClosing: false });
    }
  }
}

/** Repairs malformed HTML as a browser does, and stops as soon as it is past a limit. */
export function parseHtml(source: string, tally?: Tally): HtmlParent {
  checkSize(source);
  const parser = ContentParser.getFragmentParser<DefaultTreeAdapterMap>(createElement("div", {}));
  if (tally && parser instanceof ContentParser) parser.tally = tally;
  parser.tokenizer.write(source, true);
  return parser.getFragment();
}

/** Throws a `UserError` that says why, if this content is past the limits. */
export function checkContent(source: string): void {
  parseHtml(source);
}
