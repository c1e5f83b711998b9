import { Parser, Token, defaultTreeAdapter, html, type DefaultTreeAdapterMap } from "parse5";
import { checkDepth, checkSize } from "../limits";
import { HTML_TAGS } from "../sanitise/tags";
import { Tally, createElement, type HtmlParent } from "./nodes";

class ContentParser extends Parser<DefaultTreeAdapterMap> {
  override onItemPush(node: HtmlParent, tagId: number, isTop: boolean): void {
    // The parser opens a root of its own first, at level 0.
    checkDepth(this.openElements.stackTop);
    super.onItemPush(node, tagId, isTop);
  }

  /** A browser ignores the slash of `<product-name />`, and puts all that follows inside the tag. */
  override onStartTag(token: Token.TagToken): void {
    super.onStartTag(token);
    const isCustom = token.tagID === html.TAG_ID.UNKNOWN && !HTML_TAGS.has(token.tagName);
    if (isCustom && token.selfClosing && !token.ackSelfClosing) {
      this.onEndTag({ ...token, type: Token.TokenType.END_TAG, attrs: [], selfClosing: false });
    }
  }
}

interface ParseOptions {
  /** Shared by the parses that make up one document. */
  tally?: Tally;
  /** Gives each node its `sourceCodeLocation`. */
  locations?: boolean;
}

/** Repairs malformed HTML as a browser does, and stops as soon as it is past a limit. */
export function parseHtml(source: string, options: ParseOptions = {}): HtmlParent {
  const { tally = new Tally(), locations = false } = options;
  checkSize(source);
  const parser = ContentParser.getFragmentParser<DefaultTreeAdapterMap>(createElement("div", {}), {
    sourceCodeLocationInfo: locations,
  });
  parser.treeAdapter = {
    ...defaultTreeAdapter,
    createElement(tag, namespace, attributes) {
      tally.add(attributes);
      tally.check();
      return defaultTreeAdapter.createElement(tag, namespace, attributes);
    },
  };
  parser.tokenizer.write(source, true);
  return parser.getFragment();
}

/** Throws a `UserError` that says why, if this content is past the limits. */
export function checkContent(source: string): void {
  parseHtml(source);
}
