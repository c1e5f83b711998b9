import { UserError } from "devanture/core";
import { Tally, checkDepth, isElement, parseHtml, setChildren } from "devanture/wysiwyg";
import type { HtmlElement, HtmlNode, HtmlParent, ReadContext } from "devanture/wysiwyg";
import { resolveDirectives, type DirectiveContext } from "../directives/resolve";
import { settleBackground } from "./backgrounds";
import { createHiddenTest } from "./hidden";
import { decodeHtmlBody } from "./html-body";
import { contentTypeOf } from "./parts";
import { recoverProductList } from "./rendered-products";
import { REPAIRS, dropMisplacedType, repairLink } from "./repairs";
import { placeLinkWidget, placeWidgets } from "./widgets";

/** What only the steps below read. Browsers are spared them. */
export const SERVER_ATTRIBUTES = new Set(
  `conditions_encoded conditions rendered template type_name data-locations data-background-images
  data-background-type data-enable-parallax data-parallax-speed data-video-src data-video-loop
  data-video-play-only-visible data-video-lazy-load data-video-fallback-src data-overlay-color
  data-video-overlay-color data-decoded data-bind data-mage-init data-post`.split(/\s+/),
);

/**
 * From Magento content, stored or as its API gives it, to the tree that shoppers are to see. The
 * markup stays the master format's, so that authors' styles and selectors still apply.
 */
export function readMagentoContent(
  source: string,
  context: ReadContext & DirectiveContext,
): HtmlParent {
  const { html, widgets } = resolveDirectives(source, context);
  const tally = new Tally();
  const root = parseHtml(html, { tally });
  const isHidden = createHiddenTest(root);

  function visit(node: HtmlNode, depth: number, decoded: boolean): HtmlNode | undefined {
    if (!isElement(node)) return node;
    checkDepth(depth);
    if (isHidden(node)) return undefined;
    const productList = recoverProductList(node);
    if (productList) return productList;

    dropMisplacedType(node);
    const type = contentTypeOf(node);
    if (type === "html" && !decoded) return visitHtmlBody(node, depth);
    REPAIRS.get(type)?.(node, isHidden);
    if (node.tagName === "a") repairLink(node);
    if (widgets.length > 0) placeLinkWidget(node, widgets);
    settleBackground(node, context);
    visitChildren(node, depth + 1, decoded);
    return node;
  }

  /** An import sees only text in an escaped body, so one that passes a limit is left out. */
  function visitHtmlBody(node: HtmlElement, depth: number): HtmlNode | undefined {
    try {
      decodeHtmlBody(node, tally);
      return visit(node, depth, true);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      context.warn(`An HTML content type was left out. ${error.message}`);
      return undefined;
    }
  }

  function visitChildren(parent: HtmlParent, depth: number, decoded: boolean): void {
    if (widgets.length > 0) placeWidgets(parent, widgets);
    const children = parent.childNodes.map((child) => visit(child, depth, decoded));
    if (children.every((child, index) => child === parent.childNodes[index])) return;
    setChildren(
      parent,
      children.filter((child) => child !== undefined),
    );
  }

  visitChildren(root, 0, false);
  return root;
}
