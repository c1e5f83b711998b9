import { contentTypeOf } from "devanture/page-builder/format";
import { classesOf, getAttribute, isElement, parseHtml, textOf } from "devanture/wysiwyg";
import type { HtmlElement, HtmlParent } from "devanture/wysiwyg";
import type { Registry } from "../types/definition";
import { balance, innerRange, outerRange, type Range } from "./html";
import { CLASSIC, SLOT, UNKNOWN, type Item, type Page, type Sheet } from "./item";
import { locate } from "./locate";
import { Mask } from "./mask";
import { randomId } from "./random-id";
import { rulesById, styleIdsIn } from "./sheet";
import { describeTabs } from "./tab-headers";

const isBlank = (html: string): boolean => !html.replace(/<!--.*?-->/gs, "").trim();

const isClosed = (element: HtmlElement): boolean => Boolean(element.sourceCodeLocation?.endTag);

const isSheet = (element: HtmlElement): boolean =>
  element.tagName === "style" &&
  !getAttribute(element, "media") &&
  textOf(element).includes("data-pb-style");

/** The veil over a background video belongs to its row. */
function contentRange(host: HtmlElement): Range {
  const [start, end] = innerRange(host);
  const first = host.childNodes.find(isElement);
  return [first && classesOf(first).includes("video-overlay") ? outerRange(first)[1] : start, end];
}

/**
 * Cuts a document into items at the edges of its content types. Each keeps its own stretch of the
 * source, so joined again they give the document back. Only unclosed and stray tags are repaired.
 */
export function readPage(source: string, types: Registry): Page {
  const mask = new Mask();
  const html = mask.hide(balance(source));
  const slice = (...range: Range): string => mask.reveal(html.slice(...range));
  const root = parseHtml(html, { locations: true });
  const styles = root.childNodes.filter(isElement).filter(isSheet).filter(isClosed);
  const rules = rulesById(styles.map((style) => slice(...outerRange(style))));
  const claimed = new Set<string>();
  const sheets: Sheet[] = [];

  function create(type: string, lead: string, own: string, items: Item[] = []): Item {
    const ids = styleIdsIn(own);
    for (const each of ids) claimed.add(each);
    const css = ids.map((each) => rules.get(each) ?? "").join("");
    const id = randomId();
    const props = { id, origin: id, lead, source: own, css, restyled: false, headed: "", items };
    if (type === "tabs") props.headed = describeTabs({ type, props });
    return { type, props };
  }

  function readItem(node: HtmlElement, lead: string): Item {
    const [start, end] = outerRange(node);
    const type = types.get(contentTypeOf(node) ?? "");
    if (!type?.slot) return create(type?.name ?? UNKNOWN, lead, slice(start, end));
    const [host] = type.slot.parts.flatMap((part) => locate(node, part)).filter(isClosed);
    if (!host) return create(UNKNOWN, lead, slice(start, end));
    const range = contentRange(host);
    const { items, rest } = split(host, range);
    return create(type.name, lead, slice(start, range[0]) + SLOT + slice(rest, end), items);
  }

  /** `rest` is where the blank that follows the last item starts. */
  function split(parent: HtmlParent, [start, end]: Range): { items: Item[]; rest: number } {
    const items: Item[] = [];
    let rest = start;
    function add(item: Item, until: number): void {
      if (parent === root) {
        for (const sheet of sheets) if (sheet.before === "") sheet.before = item.props.id;
      }
      items.push(item);
      rest = until;
    }
    function addClassic(until: number): void {
      const between = slice(rest, until);
      if (!isBlank(between)) add(create(CLASSIC, "", balance(between)), until);
    }

    for (const node of parent.childNodes.filter(isElement).filter(isClosed)) {
      const [from, to] = outerRange(node);
      const isStyle = styles.includes(node);
      if (from < rest || (!isStyle && contentTypeOf(node) === undefined)) continue;
      addClassic(from);
      if (isStyle) sheets.push({ source: slice(rest, to), before: items.length > 0 ? "" : null });
      else add(readItem(node, slice(rest, from)), to);
      rest = to;
    }
    addClassic(end);
    return { items, rest };
  }

  const { items, rest } = split(root, [0, html.length]);
  return { items, sheets, claimed: [...claimed], tail: slice(rest, html.length) };
}
