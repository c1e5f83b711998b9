import { html } from "parse5";
import { safeStylesheet } from "../css/stylesheet";
import { Tally, getAttribute, isElement, isText, textOf } from "../html/nodes";
import type { HtmlElement, HtmlParent } from "../html/nodes";
import { checkDepth } from "../limits";
import type { WysiwygElement, WysiwygNode } from "../tree";
import { createPropsReader } from "./attributes";
import { TOP_LEVEL, enter, fitTag, type Nesting } from "./nesting";
import * as tags from "./tags";
import type { UrlPolicy } from "./urls";

export interface SanitiseOptions {
  policy: UrlPolicy;
  warn(message: string): void;
  /** Whether the element gets a slot. */
  hasData?(element: HtmlElement): boolean;
  /** Custom tags that may be drawn as anything, so that no paragraph or link can hold them. */
  embedTags?: ReadonlySet<string>;
  /** Attributes that only the server reads. */
  serverAttributes?: ReadonlySet<string>;
}

export interface Sanitised {
  children: WysiwygNode[];
  css: string;
  /** The source of each element that has a slot. */
  slots: HtmlElement[];
  images: Set<string>;
  tally: Tally;
}

/** Builds a new tree of what the allow-lists name. Nothing else of the source reaches it. */
export function sanitise(root: HtmlParent, options: SanitiseOptions): Sanitised {
  const { policy, warn, hasData, embedTags, serverAttributes } = options;
  const result: Sanitised = {
    children: [],
    css: "",
    slots: [],
    images: new Set(),
    tally: new Tally(),
  };
  const toProps = createPropsReader(policy, serverAttributes);
  const seen = { blocks: 0, embeds: 0 };

  function childrenOf(parent: HtmlParent, around: Nesting): WysiwygNode[] {
    const only = tags.TABLE_CHILDREN.get(around.parent);
    const children: WysiwygNode[] = [];
    for (const child of parent.childNodes) {
      if (isText(child) && !only) children.push(child.value);
      if (!isElement(child)) continue;
      if (child.tagName === "style") {
        result.css += safeStylesheet(textOf(child), policy, getAttribute(child, "media"));
      } else if (!only || only.has(child.tagName)) {
        const node = convert(child, around);
        if (node) children.push(node);
      }
    }
    return children;
  }

  function convert(source: HtmlElement, around: Nesting): WysiwygNode | undefined {
    checkDepth(around.depth);
    result.tally.add(source.attrs);
    if (tags.DROPPED_TAGS.has(source.tagName) && source.namespaceURI !== html.NS.SVG) {
      warn(`<${source.tagName}> is not allowed, and was removed.`);
      return undefined;
    }
    if (source.namespaceURI === html.NS.MATHML) return textOf(source);
    const node =
      source.namespaceURI === html.NS.SVG ? svg(source, around) : element(source, around);
    if (node && hasData?.(source)) node.slot = result.slots.push(source) - 1;
    return node;
  }

  function svg(source: HtmlElement, around: Nesting): WysiwygElement | undefined {
    const tag = source.tagName === "a" ? "g" : source.tagName;
    if (!tags.SVG_TAGS.has(tag)) return undefined;
    const holdsText = tag === "title" || tag === "desc";
    const children = holdsText ? [textOf(source)] : childrenOf(source, enter(tag, around));
    return { tag, props: toProps(source, "svg"), children };
  }

  function element(source: HtmlElement, around: Nesting): WysiwygElement | undefined {
    const name = tags.NEUTRALISED_TAGS.has(source.tagName) ? "div" : source.tagName;
    if (!tags.HTML_TAGS.has(name)) return custom(source, around);

    const props = toProps(source, "html");
    if (name === "iframe" && !props.src) {
      warn(`The iframe "${getAttribute(source, "src") ?? ""}" is not on wysiwyg.iframeHosts.`);
      return undefined;
    }
    if (name === "img" && typeof props.src !== "string") return undefined;
    if (name === "img") result.images.add(String(props.src));
    if (name === "button") props.type = "button";

    const node: WysiwygElement = { tag: fitTag(name, around), props };
    const { blocks, embeds } = seen;
    if (!tags.CHILDLESS_TAGS.has(name)) node.children = childrenOf(source, enter(node.tag, around));
    if (node.tag === "p" && seen.blocks > blocks) node.tag = "div";
    if ((node.tag === "a" || node.tag === "button") && seen.embeds > embeds) node.tag = "span";
    if (name === "a" && node.tag !== "a") delete props.href;
    if (tags.BLOCK_TAGS.has(node.tag)) seen.blocks++;
    return node;
  }

  function custom(source: HtmlElement, around: Nesting): WysiwygElement {
    if (embedTags?.has(source.tagName)) {
      seen.blocks++;
      seen.embeds++;
    }
    return {
      tag: source.tagName,
      props: toProps(source, "custom"),
      children: childrenOf(source, { ...around, depth: around.depth + 1 }),
      custom: true,
    };
  }

  result.children = childrenOf(root, TOP_LEVEL);
  return result;
}
