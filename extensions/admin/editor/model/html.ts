import { getAttribute, isElement, isText, parseHtml, type HtmlElement } from "devanture/wysiwyg";
import { serialize } from "parse5";
import { Mask, asAttribute } from "./mask";

export type Attributes = Record<string, string | undefined>;

export type Range = [start: number, end: number];

export function attributesToHtml(attributes: Attributes): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? "" : ` ${name}="${asAttribute(value)}"`,
  );
  return written.join("");
}

export function element(tag: string, attributes: Attributes, ...children: string[]): string {
  const opening = `<${tag}${attributesToHtml(attributes)}>`;
  return tag === "img" || tag === "hr" ? opening : `${opening}${children.join("")}</${tag}>`;
}

/** Where an element is in the source that it was parsed from. */
export function outerRange({ sourceCodeLocation: at }: HtmlElement): Range {
  return [at?.startOffset ?? 0, at?.endOffset ?? 0];
}

export function innerRange({ sourceCodeLocation: at }: HtmlElement): Range {
  const start = at?.startTag?.endOffset ?? 0;
  return [start, Math.max(start, at?.endTag?.startOffset ?? at?.endOffset ?? 0)];
}

/** Whether it leaves alone both the element around it and the one after it. */
export function isBalanced(source: string): boolean {
  const probe = `<div>${new Mask().hide(source)}<div data-probe>.</div></div>`;
  const [around, ...escaped] = parseHtml(probe).childNodes;
  const last = around && isElement(around) ? around.childNodes.at(-1) : undefined;
  if (escaped.length > 0 || !last || !isElement(last)) return false;
  return getAttribute(last, "data-probe") !== undefined && last.childNodes.every(isText);
}

/** The source itself if it is balanced, or else what a browser makes of it. */
export function balance(source: string): string {
  if (isBalanced(source)) return source;
  const mask = new Mask();
  return mask.reveal(serialize(parseHtml(mask.hide(source))));
}
