import type { JSONContent } from "@tiptap/core";
import { findElements, isElement, isText, parseHtml } from "devanture/wysiwyg";
import type { HtmlElement, HtmlNode } from "devanture/wysiwyg";
import { serializeOuter } from "parse5";
import { attributesToHtml } from "../model/html";
import { Mask } from "../model/mask";
import { BLOCK_TAGS, MARKS, STYLING_TAGS, keptLabel } from "./tags";

type Mark = NonNullable<JSONContent["marks"]>[number];

const SPACES = /[ \t\r\n\f]+/g;
const MARKER = /(\uFDD0\d+\uFDD1)/;

const isBlock = (node: HtmlNode): boolean =>
  isElement(node) &&
  (BLOCK_TAGS.has(node.tagName) ||
    findElements(node, ({ tagName }) => BLOCK_TAGS.has(tagName)).length > 0);

const isBlank = (node: HtmlNode): boolean => isText(node) && !node.value.replace(SPACES, "");

/** A browser shows no space at the ends of a paragraph, and the editor would. */
function trim(nodes: JSONContent[]): JSONContent[] {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (first?.text) first.text = first.text.replace(/^ /, "");
  if (last?.text) last.text = last.text.replace(/ $/, "");
  return nodes.filter(({ text }) => text !== "");
}

/**
 * The editor's document for some HTML. Each node and mark carries its own tag and attributes, and
 * whatever the editor has no node for is carried whole, so `toHtml` loses nothing.
 */
export function fromHtml(html: string): JSONContent {
  const mask = new Mask();
  let order = 0;

  function origin({ tagName, attrs }: HtmlElement): { tag: string; attributes: string } {
    const pairs = attrs.map(({ name, value }) => [name, mask.reveal(value)]);
    return { tag: tagName, attributes: attributesToHtml(Object.fromEntries(pairs)) };
  }

  function kept(type: string, node: HtmlNode, marks?: Mark[]): JSONContent {
    return {
      type,
      attrs: { source: mask.reveal(serializeOuter(node)), label: keptLabel(node.nodeName) },
      marks,
    };
  }

  function words(text: string, marks: Mark[]): JSONContent[] {
    return text.split(MARKER).flatMap((part, index): JSONContent[] => {
      const source = mask.reveal(part);
      if (index % 2 === 0)
        return part ? [{ type: "text", text: part.replace(SPACES, " "), marks }] : [];
      return [
        { type: "keptInline", attrs: { source, label: `${source.split(/[\s}]/)[0]}}}` }, marks },
      ];
    });
  }

  function inline(node: HtmlNode, marks: Mark[]): JSONContent[] {
    if (isText(node)) return words(node.value, marks);
    if (!isElement(node)) return [kept("keptInline", node, marks)];
    if (node.tagName === "br") return [{ type: "hardBreak", attrs: origin(node), marks }];
    if (!STYLING_TAGS.has(node.tagName) || node.childNodes.every(isBlank))
      return [kept("keptInline", node, marks)];
    const own = MARKS.get(node.tagName);
    const type = own && !marks.some((mark) => mark.type === own) ? own : "styling";
    const mark = { type, attrs: { ...origin(node), order: order++ } };
    return node.childNodes.flatMap((child) => inline(child, [...marks, mark]));
  }

  const line = (nodes: HtmlNode[]): JSONContent[] =>
    trim(nodes.flatMap((node) => inline(node, [])));

  function listItem(node: HtmlElement): JSONContent {
    const content = blocks(node.childNodes);
    if (content[0]?.type !== "paragraph") content.unshift(bare([]));
    return { type: "listItem", attrs: origin(node), content };
  }

  function block(node: HtmlElement): JSONContent {
    const { tagName, childNodes } = node;
    const attrs = origin(node);
    const holdsBlocks = childNodes.some(isBlock);
    const level = Number(/^h([1-6])$/.exec(tagName)?.[1]);
    if (level && !holdsBlocks)
      return { type: "heading", attrs: { ...attrs, tag: null, level }, content: line(childNodes) };
    if (["p", "div"].includes(tagName) && !holdsBlocks)
      return { type: "paragraph", attrs, content: line(childNodes) };
    if (
      ["div", "section", "article", "center", "blockquote"].includes(tagName) &&
      !childNodes.every(isBlank)
    ) {
      return {
        type: tagName === "blockquote" ? tagName : "wrapper",
        attrs,
        content: blocks(childNodes),
      };
    }
    const items = childNodes.filter((child) => !isBlank(child));
    if (
      ["ul", "ol"].includes(tagName) &&
      items.length > 0 &&
      items.every(({ nodeName }) => nodeName === "li")
    ) {
      const content = items.filter(isElement).map(listItem);
      return { type: tagName === "ul" ? "bulletList" : "orderedList", attrs, content };
    }
    return kept("keptBlock", node);
  }

  /** Text that is in no paragraph. */
  const bare = (nodes: HtmlNode[]): JSONContent => ({
    type: "paragraph",
    attrs: { tag: "" },
    content: line(nodes),
  });

  function blocks(nodes: HtmlNode[]): JSONContent[] {
    const runs: (HtmlElement | HtmlNode[])[] = [];
    for (const node of nodes) {
      const last = runs.at(-1);
      if (isElement(node) && isBlock(node)) runs.push(node);
      else if (Array.isArray(last)) last.push(node);
      else runs.push([node]);
    }
    return runs.flatMap((run) => {
      if (!Array.isArray(run)) return block(run);
      return run.every(isBlank) ? [] : bare(run);
    });
  }

  const content = blocks(parseHtml(mask.hide(html)).childNodes);
  return { type: "doc", content: content.length > 0 ? content : [{ type: "paragraph" }] };
}
