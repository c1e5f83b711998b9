import { parseFragment, type DefaultTreeAdapterTypes as Html } from "parse5";

export interface WysiwygContent {
  __typename: string;
  raw: string;
  childNodes: string[];
  data: never[];
}

function texts(node: Html.Node): string[] {
  if ("value" in node) return [node.value];
  if (node.nodeName === "script" || node.nodeName === "style") return [];
  return "childNodes" in node ? node.childNodes.flatMap(texts) : [];
}

export class WysiwygLoader {
  /** Null when there is no content. Without a type, it uses the project's default one. */
  async parse(html: string | null | undefined, type?: string): Promise<WysiwygContent | null> {
    if (!html?.trim()) return null;
    const childNodes = texts(parseFragment(html));
    return { __typename: type ?? "DefaultWysiwyg", raw: html, childNodes, data: [] };
  }
}

declare module "../public-api/types" {
  interface Loaders {
    Wysiwyg: WysiwygLoader;
  }
}
