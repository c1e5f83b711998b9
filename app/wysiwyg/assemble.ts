import { messageOf } from "../extension/user-error";
import type { MediaSettings } from "../media/store/open-store.server";
import { compile, type CompileContext } from "./compile";
import type { HtmlElement } from "./html/nodes";
import { measureImages } from "./image-sizes";
import { MAX_BYTES, MAX_ELEMENTS, MAX_INCLUDES, MAX_INCLUDE_DEPTH } from "./limits";
import { dataIdOf, type WysiwygDocument } from "./tree";
import type { Inclusion, NodeData, WysiwygType } from "./wysiwyg-type";

export interface WysiwygNodeData extends NodeData {
  dataId: string;
  /** As its author wrote it: `attrs` is not sanitised. */
  node: HtmlElement;
}

export interface Assembled {
  childNodes: WysiwygDocument[];
  data: WysiwygNodeData[];
}

/** Compiles content and all that it includes, and lists the nodes that have data. */
export async function assemble(
  html: string,
  type: WysiwygType,
  context: CompileContext & { settings: MediaSettings },
): Promise<Assembled> {
  const { warn, nodeTypes, settings } = context;
  const childNodes: WysiwygDocument[] = [];
  const data: WysiwygNodeData[] = [];
  let length = html.length;
  let elements = 0;

  function refusal(inclusion: Inclusion, trail: string[]): string | undefined {
    if (trail.includes(inclusion.html)) return "it includes itself";
    if (trail.length > MAX_INCLUDE_DEPTH)
      return `it is more than ${MAX_INCLUDE_DEPTH} includes deep`;
    if (childNodes.length > MAX_INCLUDES) return `the page has ${MAX_INCLUDES} includes already`;
    if (elements >= MAX_ELEMENTS) return "the page has too many elements already";
    return length + inclusion.html.length > MAX_BYTES ? "the page would be over 5 MB" : undefined;
  }

  async function add(source: string, ancestors: string[]): Promise<number> {
    const { children, css, slots, images, tally } = compile(source, type, context);
    elements += tally.elements;
    length += Math.max(tally.attributeLength - source.length, 0);
    const document: WysiwygDocument = {
      type: type.name,
      children,
      css,
      includes: {},
      imageSizes: {},
    };
    const index = childNodes.push(document) - 1;
    const trail = [...ancestors, source];

    async function fill(node: HtmlElement, slot: number): Promise<void> {
      const registered = nodeTypes.get(node.tagName);
      const own = registered ? { __typename: registered } : type.dataOf?.(node, childNodes);
      if (own) data.push({ ...own, dataId: dataIdOf(index, slot), node });

      const inclusion = await type.include?.(node);
      if (!inclusion) return;
      const reason = refusal(inclusion, trail);
      if (reason) return warn(`The ${inclusion.label} was cut off: ${reason}.`);
      length += inclusion.html.length;
      document.includes[slot] = await add(inclusion.html, trail);
    }

    const filled = slots.map((node, slot) =>
      fill(node, slot).catch((error) => warn(`<${node.tagName}> failed: ${messageOf(error)}`)),
    );
    [document.imageSizes] = await Promise.all([measureImages(settings, images), ...filled]);
    return index;
  }

  await add(html, []);
  return { childNodes, data };
}
