import { findParts } from "devanture/page-builder/format";
import { classesOf, findElements, type HtmlElement } from "devanture/wysiwyg";

/** `main` is the root itself. Any other part is a `data-element`, a `.class` or a `<tag>`. */
export function locate(root: HtmlElement, part: string): HtmlElement[] {
  if (part === "main") return [root];
  if (part.startsWith("<")) return findElements(root, ({ tagName }) => `<${tagName}>` === part);
  if (part.startsWith(".")) {
    return findElements(root, (each) => classesOf(each).includes(part.slice(1)));
  }
  return findParts(root, part);
}
