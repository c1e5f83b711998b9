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

/** The first element that matches, in document order. */
export function findElement(
  nodes: WysiwygNode[] | undefined,
  matches: (element: WysiwygElement) => boolean,
): WysiwygElement | undefined {
  for (const node of nodes ?? []) {
    if (typeof node === "string") continue;
    const found = matches(node) ? node : findElement(node.children, matches);
    if (found) return found;
  }
  return undefined;
}

/** Further down than this many elements, an image is unlikely to be on the first screen. */
const LEAD_SEARCH_LIMIT = 40;

export interface Lead {
  element: WysiwygElement;
  /** The index of its document. */
  index: number;
}

/** What shows the first image, which may be in an included document. */
export function findLead(
  documents: WysiwygDocument[],
  showsImage = ({ tag }: WysiwygElement): boolean => tag === "img",
): Lead | undefined {
  let left = LEAD_SEARCH_LIMIT;
  let lead: Lead | undefined;
  function search(index: number): void {
    findElement(documents[index]?.children, (element) => {
      const included = documents[index]?.includes[element.slot ?? -1];
      if (included !== undefined) search(included);
      else if (showsImage(element)) lead = { element, index };
      return lead !== undefined || --left <= 0;
    });
  }
  search(0);
  return lead;
}
