import { BLOCK_TAGS, HEADING_TAGS } from "./tags";

// The browser parses the page again. Content that was spliced in, or that lost a tag around it, can
// nest in ways that it would undo, and the page would then differ from the tree that React has.

/** What is open around a node. */
export interface Nesting {
  parent: string;
  depth: number;
  inLink: boolean;
  inButton: boolean;
  /** The item that a new one of its kind would close. */
  item: "list" | "definition" | undefined;
}

export const TOP_LEVEL: Nesting = {
  parent: "div",
  depth: 0,
  inLink: false,
  inButton: false,
  item: undefined,
};

function itemKind(tag: string): Nesting["item"] {
  if (tag === "li") return "list";
  return tag === "dd" || tag === "dt" ? "definition" : undefined;
}

/** The tag itself if it can stand here, or else a neutral one. */
export function fitTag(tag: string, around: Nesting): string {
  if (tag === "a" && around.inLink) return "span";
  if (tag === "button" && around.inButton) return "span";
  if ((tag === "rt" || tag === "rp") && around.parent !== "ruby") return "span";
  if (HEADING_TAGS.has(tag) && HEADING_TAGS.has(around.parent)) return "div";
  return around.item && around.item === itemKind(tag) ? "div" : tag;
}

export function enter(tag: string, around: Nesting): Nesting {
  const shields = BLOCK_TAGS.has(tag) && tag !== "div" && tag !== "p" && tag !== "address";
  return {
    parent: tag,
    depth: around.depth + 1,
    inLink: around.inLink || tag === "a",
    inButton: around.inButton || tag === "button",
    item: shields ? itemKind(tag) : around.item,
  };
}
