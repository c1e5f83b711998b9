import type { DefaultTreeAdapterTypes as Tree } from "parse5";

/** The little that S3's answers ask of XML. */
export interface XmlNode {
  all(name: string): XmlNode[];
  text(name: string): string | undefined;
}

function* elementsNamed(parent: Tree.ParentNode, name: string): Generator<Tree.Element> {
  for (const child of parent.childNodes) {
    if (!("tagName" in child)) continue;
    if (child.tagName === name.toLowerCase()) yield child;
    else yield* elementsNamed(child, name);
  }
}

function wrap(node: Tree.ParentNode): XmlNode {
  return {
    all: (name) => [...elementsNamed(node, name)].map(wrap),
    text(name) {
      const [element] = elementsNamed(node, name);
      return element?.childNodes.map((child) => ("value" in child ? child.value : "")).join("");
    },
  };
}

export async function readXml(response: Response): Promise<XmlNode> {
  const { parseFragment } = await import("parse5");
  return wrap(parseFragment(await response.text()));
}
