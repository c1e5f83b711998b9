import { classesOf, findElements, getAttribute, setAttribute } from "devanture/wysiwyg";
import type { HtmlElement } from "devanture/wysiwyg";

export const contentTypeOf = (element: HtmlElement): string | undefined =>
  getAttribute(element, "data-content-type");

/** By `data-element`. Part names repeat in nested content types, so the search stops at those. */
export function findParts(node: HtmlElement, name: string): HtmlElement[] {
  const isOwn = (element: HtmlElement): boolean => contentTypeOf(element) === undefined;
  const isPart = (element: HtmlElement): boolean => getAttribute(element, "data-element") === name;
  return findElements(node, (element) => isPart(element) && isOwn(element), isOwn);
}

export const findPart = (node: HtmlElement, name: string): HtmlElement | undefined =>
  findParts(node, name)[0];

/** Page Builder writes both `true` and `1`. */
export const isOn = (element: HtmlElement, attribute: string): boolean =>
  ["true", "1"].includes(getAttribute(element, attribute) ?? "");

export const hasClass = (element: HtmlElement, name: string): boolean =>
  Boolean(getAttribute(element, "class")?.includes(name)) && classesOf(element).includes(name);

export function toggleClass(element: HtmlElement, name: string, present: boolean): void {
  const others = classesOf(element).filter((each) => each !== name);
  setAttribute(element, "class", [...others, ...(present ? [name] : [])].join(" ") || undefined);
}

/** Undefined when it is malformed. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
