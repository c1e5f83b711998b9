import type { WysiwygDocument, WysiwygElement, WysiwygNode } from "../tree";

export interface NodeData {
  dataId?: string | null;
}

/** What a `WysiwygFragment` selects. */
export interface Content {
  childNodes?: unknown;
  data?: readonly (NodeData | null)[] | null;
}

/** GraphQL types a JSON field as unknown, but the loader alone fills this one. */
export function documentsOf(content: Content | null | undefined): WysiwygDocument[] {
  return Array.isArray(content?.childNodes) ? content.childNodes : [];
}

/** The GraphQL type of some content, even when the query left out `__typename`. */
export const wysiwygTypeOf = (content: Content | null | undefined): string | undefined =>
  documentsOf(content)[0]?.type;

/** The first element that matches, among the first `limit` in document order. */
export function findElement(
  nodes: WysiwygNode[] | undefined,
  matches: (element: WysiwygElement) => boolean,
  limit = Infinity,
): WysiwygElement | undefined {
  let left = limit;
  function search(siblings: WysiwygNode[] = []): WysiwygElement | undefined {
    for (const node of siblings) {
      if (typeof node === "string") continue;
      if (left-- <= 0) break;
      const found = matches(node) ? node : search(node.children);
      if (found) return found;
    }
    return undefined;
  }
  return search(nodes);
}
