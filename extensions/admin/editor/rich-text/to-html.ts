import type { JSONContent } from "@tiptap/core";
import { asText } from "../model/mask";
import { MARKS } from "./tags";

type Mark = NonNullable<JSONContent["marks"]>[number];

const TAGS: Record<string, string> = {
  paragraph: "p",
  bulletList: "ul",
  orderedList: "ol",
  listItem: "li",
  blockquote: "blockquote",
  wrapper: "div",
};

const tagOf = ({ type, attrs }: Mark): string =>
  attrs?.tag ?? [...MARKS].find(([, mark]) => mark === type)?.[0] ?? "span";

/** Marks that were read nest as they did, and new ones go inside them. */
function marksOf({ marks = [] }: JSONContent): Mark[] {
  const order = ({ attrs }: Mark): number => attrs?.order ?? Number.MAX_SAFE_INTEGER;
  return marks.toSorted((a, b) => order(a) - order(b));
}

function writeLeaf({ type, text, attrs }: JSONContent): string {
  if (type === "hardBreak") return `<br${attrs?.attributes ?? ""}>`;
  return text === undefined ? (attrs?.source ?? "") : asText(text);
}

function writeInline(nodes: JSONContent[]): string {
  const closing = (marks: Mark[]): string[] =>
    marks.toReversed().map((mark) => `</${tagOf(mark)}>`);
  const parts: string[] = [];
  let open: Mark[] = [];
  for (const node of nodes) {
    const marks = marksOf(node);
    const differs = open.findIndex(
      (mark, index) => JSON.stringify(mark) !== JSON.stringify(marks[index]),
    );
    const shared = differs === -1 ? open.length : differs;
    const opening = marks
      .slice(shared)
      .map((mark) => `<${tagOf(mark)}${mark.attrs?.attributes ?? ""}>`);
    parts.push(...closing(open.slice(shared)), ...opening, writeLeaf(node));
    open = marks;
  }
  return [...parts, ...closing(open)].join("");
}

const isBare = (node: JSONContent | undefined): boolean =>
  node?.type === "paragraph" && node.attrs?.tag === "" && !node.attrs.attributes;

function writeBlock(node: JSONContent, index: number, siblings: JSONContent[]): string {
  const { type = "", attrs = {}, content = [] } = node;
  if (type === "keptBlock") return attrs.source ?? "";
  const holdsText = type === "paragraph" || type === "heading";
  const inner = holdsText ? writeInline(content) : content.map(writeBlock).join("");
  // Side by side, two would run into one line.
  if (isBare(node) && !isBare(siblings[index - 1]) && !isBare(siblings[index + 1])) return inner;
  const own = type === "paragraph" || type === "wrapper" ? attrs.tag : undefined;
  const tag = type === "heading" ? `h${attrs.level}` : own || TAGS[type];
  return `<${tag}${attrs.attributes ?? ""}>${inner}</${tag}>`;
}

export function toHtml({ content = [] }: JSONContent): string {
  const html = content.map(writeBlock).join("");
  return html === "<p></p>" ? "" : html;
}
