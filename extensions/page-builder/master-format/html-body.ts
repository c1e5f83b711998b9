import { getAttribute, isElement, isText, parseHtml, setChildren } from "devanture/wysiwyg";
import type { HtmlElement, Tally } from "devanture/wysiwyg";
import { serializeOuter } from "parse5";

function isEscaped(node: HtmlElement): boolean {
  if (getAttribute(node, "data-decoded") === "true") return false;
  if (!node.childNodes.some(isElement)) return true;
  // Magento can expand a widget to real markup in the middle of a body that is still escaped.
  const first = node.childNodes.find((child) => !isText(child) || child.value.trim());
  return first !== undefined && isText(first) && first.value.trimStart().startsWith("<");
}

/** The body of the `html` type is stored escaped, and Magento's API gives it in either form. */
export function decodeHtmlBody(node: HtmlElement, tally: Tally): void {
  if (!isEscaped(node)) return;
  const source = node.childNodes.map((child) =>
    isText(child) ? child.value : serializeOuter(child),
  );
  setChildren(node, parseHtml(source.join(""), { tally }).childNodes);
}
