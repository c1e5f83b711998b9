import { escapeAttribute, escapeText } from "entities";

/** CSS declarations, by property. */
export type Style = Record<string, string>;

export interface Styles {
  style?: Style;
  /** What changes on a phone. */
  mobile?: Style;
}

interface Element extends Styles {
  tag: string;
  attributes: Record<string, string>;
  children: Markup[];
}

/** A string is text, and a directive is written as it is. */
export type Markup = Element | { directive: string } | string;

export function element(
  tag: string,
  attributes: Record<string, string>,
  children: Markup[] = [],
  styles: Styles = {},
): Markup {
  return { tag, attributes, children, style: styles.style, mobile: styles.mobile };
}

function rule(id: string, style: Style | undefined): string {
  if (!style) return "";
  const declarations = Object.entries(style).map(([property, value]) => `${property}:${value}`);
  return `#html-body [data-pb-style=${id}]{${declarations.join(";")}}`;
}

/** A document as Page Builder saves one: a stylesheet, then elements that name their rules. */
export function serialize(document: Markup[]): string {
  const styled: Styles[] = [];
  const idOf = (index: number): string => `DEMO${index}`;

  function write(node: Markup): string {
    if (typeof node === "string") return escapeText(node);
    if ("directive" in node) return node.directive;
    const attributes = { ...node.attributes };
    if (node.style || node.mobile) attributes["data-pb-style"] = idOf(styled.push(node) - 1);
    const pairs = Object.entries(attributes).map(
      ([name, value]) => ` ${name}="${escapeAttribute(value)}"`,
    );
    const opening = `<${node.tag}${pairs.join("")}>`;
    return node.tag === "img"
      ? opening
      : `${opening}${node.children.map(write).join("")}</${node.tag}>`;
  }

  const body = document.map(write).join("");
  const desktop = styled.map(({ style }, index) => rule(idOf(index), style)).join("");
  const mobile = styled.map((styles, index) => rule(idOf(index), styles.mobile)).join("");
  return `<style>${desktop}@media only screen and (max-width: 768px){${mobile}}</style>${body}`;
}
