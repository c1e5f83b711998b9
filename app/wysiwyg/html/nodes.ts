import { defaultTreeAdapter, html, type DefaultTreeAdapterTypes } from "parse5";

export { Tally } from "./tally";

// Parsed HTML, before it is sanitised.
export type HtmlElement = DefaultTreeAdapterTypes.Element;
export type HtmlNode = DefaultTreeAdapterTypes.ChildNode;
export type HtmlParent = DefaultTreeAdapterTypes.ParentNode;
export type HtmlText = DefaultTreeAdapterTypes.TextNode;

export const isElement = (node: HtmlNode): node is HtmlElement => "tagName" in node;

export const isText = (node: HtmlNode): node is HtmlText => "value" in node;

export const createText = (value: string): HtmlText => defaultTreeAdapter.createTextNode(value);

export function createElement(
  tag: string,
  attributes: Record<string, string>,
  children: HtmlNode[] = [],
): HtmlElement {
  const attrs = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  const element = defaultTreeAdapter.createElement(tag, html.NS.HTML, attrs);
  setChildren(element, children);
  return element;
}

export function setChildren(parent: HtmlParent, children: HtmlNode[]): void {
  parent.childNodes = children;
  for (const child of children) child.parentNode = parent;
}

export function getAttribute(element: HtmlElement, name: string): string | undefined {
  for (const attribute of element.attrs) {
    if (attribute.name === name) return attribute.value;
  }
  return undefined;
}

/** Undefined removes the attribute. */
export function setAttribute(element: HtmlElement, name: string, value: string | undefined): void {
  element.attrs = element.attrs.filter((attribute) => attribute.name !== name);
  if (value !== undefined) element.attrs.push({ name, value });
}

export function classesOf(element: HtmlElement): string[] {
  return getAttribute(element, "class")?.split(/\s+/).filter(Boolean) ?? [];
}

export function textOf(node: HtmlNode): string {
  if (isText(node)) return node.value;
  return isElement(node) ? node.childNodes.map(textOf).join("") : "";
}

/** In document order. It looks inside an element only if `enter` allows it. */
export function findElements(
  parent: HtmlParent,
  matches: (element: HtmlElement) => boolean,
  enter: (element: HtmlElement) => boolean = () => true,
): HtmlElement[] {
  const found: HtmlElement[] = [];
  function search({ childNodes }: HtmlParent): void {
    for (const child of childNodes) {
      if (!isElement(child)) continue;
      if (matches(child)) found.push(child);
      if (enter(child)) search(child);
    }
  }
  search(parent);
  return found;
}
