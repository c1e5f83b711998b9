import { isElement, parseHtml, textOf, type HtmlElement } from "devanture/wysiwyg";
import { checkValue } from "./declarations";
import { attributesToHtml, innerRange, outerRange, type Attributes, type Range } from "./html";
import { locate } from "./locate";
import { Mask, asText } from "./mask";
import { Styles, type Screen } from "./styles";

/**
 * One content type's source, with the rules that style it. A change replaces only its own stretch of
 * that source, so nothing else can be lost. A part that is missing reads as empty, and is not written.
 */
export class Markup {
  readonly #mask = new Mask();
  #html: string;
  #css: string;
  #root: HtmlElement | undefined;

  constructor(source: string, css = "") {
    this.#html = this.#mask.hide(source);
    this.#css = this.#mask.hide(css);
  }

  get source(): string {
    return this.#mask.reveal(this.#html);
  }

  set source(source: string) {
    this.#splice([0, this.#html.length], source);
  }

  get css(): string {
    return this.#mask.reveal(this.#css);
  }

  has(part: string): boolean {
    return this.#find(part) !== undefined;
  }

  tag(part: string): string {
    return this.#find(part)?.tagName ?? "";
  }

  setTag(part: string, tag: string): void {
    const { startTag, endTag } = this.#find(part)?.sourceCodeLocation ?? {};
    if (!startTag || !endTag) return;
    const nameAt = startTag.startOffset + 1;
    const nameEnd = nameAt + this.tag(part).length;
    this.#splice([endTag.startOffset, endTag.endOffset], `</${tag}>`);
    this.#splice([nameAt, nameEnd], tag);
  }

  attributes(part: string): Attributes {
    const attrs = this.#find(part)?.attrs ?? [];
    return Object.fromEntries(attrs.map(({ name, value }) => [name, this.#mask.reveal(value)]));
  }

  attribute(part: string, name: string): string {
    return this.attributes(part)[name] ?? "";
  }

  /** Undefined removes an attribute. */
  setAttributes(part: string, attributes: Attributes): void {
    for (const [name, value] of Object.entries(attributes)) {
      const location = this.#find(part)?.sourceCodeLocation;
      if (!location?.startTag || this.attributes(part)[name] === value) continue;
      const written = attributesToHtml({ [name]: value });
      const own = location.attrs?.[name];
      const { endOffset } = location.startTag;
      const end = endOffset - (/["'\s]\/>$/.test(this.#html.slice(0, endOffset)) ? 2 : 1);
      const spaced = own && this.#html[own.startOffset - 1] === " " ? 1 : 0;
      this.#splice(own ? [own.startOffset - spaced, own.endOffset] : [end, end], written);
    }
  }

  /** Removes the classes that match, and adds one. */
  swapClass(part: string, old: RegExp, added?: string): void {
    const kept = this.attribute(part, "class")
      .split(/\s+/)
      .filter((name) => !old.test(name));
    this.setAttributes(part, { class: [...kept, added].filter(Boolean).join(" ") || undefined });
  }

  text(part: string): string {
    const found = this.#find(part);
    return found ? this.#mask.reveal(textOf(found)) : "";
  }

  setText(part: string, text: string): void {
    this.setInner(part, asText(text));
  }

  inner(part: string): string {
    const found = this.#find(part);
    return found ? this.#slice(innerRange(found)) : "";
  }

  setInner(part: string, html: string): void {
    const found = this.#find(part);
    if (found) this.#splice(innerRange(found), html);
  }

  /** The source of each such part. */
  outers(part: string): string[] {
    return this.#findAll(part).map((found) => this.#slice(outerRange(found)));
  }

  replace(part: string, change: (outer: string) => string): void {
    const found = this.#find(part);
    if (found) this.#splice(outerRange(found), change(this.#slice(outerRange(found))));
  }

  style(part: string, property: string, screen: Screen = "desktop"): string {
    return this.#stylesOf(part).read(property, screen);
  }

  /** An empty value removes a declaration. */
  setStyles(part: string, values: Record<string, string>, screen: Screen = "desktop"): void {
    if (!this.has(part)) return;
    const styles = this.#stylesOf(part);
    const before = { inline: String(styles.inline), sheet: String(styles.sheet) };
    for (const [property, value] of Object.entries(values)) {
      checkValue(value);
      styles.write(property, value, screen);
    }
    if (String(styles.sheet) !== before.sheet) this.#css = String(styles.sheet);
    this.setAttributes(part, { "data-pb-style": styles.id });
    if (String(styles.inline) === before.inline) return;
    const declarations = styles.inline.nodes.map((node) => `${String(node)};`);
    this.setAttributes(part, { style: this.#mask.reveal(declarations.join(" ")) || undefined });
  }

  #stylesOf(part: string): Styles {
    const { style = "", "data-pb-style": id } = this.attributes(part);
    return new Styles(this.#mask.hide(style), this.#css, id);
  }

  #findAll(part: string): HtmlElement[] {
    this.#root ??= parseHtml(this.#html, { locations: true }).childNodes.find(isElement);
    return this.#root ? locate(this.#root, part) : [];
  }

  #find(part: string): HtmlElement | undefined {
    return this.#findAll(part)[0];
  }

  #slice(range: Range): string {
    return this.#mask.reveal(this.#html.slice(...range));
  }

  #splice([start, end]: Range, source: string): void {
    this.#html = this.#html.slice(0, start) + this.#mask.hide(source) + this.#html.slice(end);
    this.#root = undefined;
  }
}
