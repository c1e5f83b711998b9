import { defaultTreeAdapter as tree, parse } from "parse5";
import type { DefaultTreeAdapterTypes as Tree } from "parse5";
import type { ContentRecord } from "../../content/records";
import { singleLine } from "../cells/text";

const WHOLE = /^(?:\s|<!--(?:(?!-->).)*-->|<\?xml[^>]*>)*<(?:!doctype|html|head|body)[\s>]/is;

/** Whether HTML is a whole document, and not the fragment that Magento stores. */
export function isWholeDocument(html: string): boolean {
  return WHOLE.test(html.slice(0, 4096));
}

function childrenNamed(parent: Tree.ParentNode | undefined, name: string): Tree.Element[] {
  const elements = parent?.childNodes.filter((node) => tree.isElementNode(node)) ?? [];
  return elements.filter(({ tagName }) => tagName === name);
}

function attributeOf(element: Tree.Element | undefined, name: string): string | undefined {
  return element?.attrs.find((attribute) => attribute.name === name)?.value;
}

/** Cut from the source, since serialising would break a directive's quotes inside an attribute. */
function innerSourceOf(body: Tree.Element | undefined, html: string): string {
  const { startTag, endTag } = body?.sourceCodeLocation ?? {};
  const start = startTag?.endOffset ?? body?.childNodes[0]?.sourceCodeLocation?.startOffset;
  return start === undefined ? "" : html.slice(start, endTag?.startOffset).trim();
}

/** The body with the head's styles, and the head's title and description. */
export function unwrap(html: string): Pick<ContentRecord, "content" | "title" | "metaDescription"> {
  const [root] = childrenNamed(parse(html, { sourceCodeLocationInfo: true }), "html");
  const [head] = childrenNamed(root, "head");
  const [body] = childrenNamed(root, "body");
  const [title] = childrenNamed(head, "title")[0]?.childNodes ?? [];
  const description = childrenNamed(head, "meta").find(
    (meta) => attributeOf(meta, "name")?.toLowerCase() === "description",
  );
  const styles = childrenNamed(head, "style");
  const sourceOf = ({ sourceCodeLocation: at }: Tree.Element): string =>
    at ? html.slice(at.startOffset, at.endOffset) : "";
  return {
    content: styles.map(sourceOf).join("") + innerSourceOf(body, html),
    title: (title && tree.isTextNode(title) && singleLine(title.value)) || undefined,
    metaDescription: singleLine(attributeOf(description, "content") ?? "") || undefined,
  };
}
