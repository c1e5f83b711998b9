import { createStyleReader } from "../css/declarations";
import { safeValue } from "../css/values";
import type { HtmlElement } from "../html/nodes";
import type { ElementProps } from "../tree";
import {
  BOOLEAN_ATTRIBUTES,
  HTML_ATTRIBUTES,
  RESERVED_ATTRIBUTES,
  SVG_ATTRIBUTES,
  URL_ATTRIBUTES,
} from "./attribute-names";
import { safeFrame, safeLink, safeSource, safeSourceSet, type UrlPolicy } from "./urls";

export type Vocabulary = "html" | "svg" | "custom";

type Prop = [name: string, value: ElementProps[string] | undefined] | undefined;

const OPEN_ENDED = /^(data|aria)-[a-z\d_-]+$/;
/** Scripts find the page's own elements by id, and content must not answer in their place. */
const RESERVED_ID = /^(devanture|wysiwyg|html-body$|_[A-Z_]|[A-Z]:)/;
const MEDIA_TAGS = new Set(["img", "video", "audio", "source", "track"]);

function htmlProp(tag: string, name: string, value: string, policy: UrlPolicy): Prop {
  if (tag === "a" && name === "href") return [name, safeLink(value, policy)];
  if (tag === "a" && name === "name") return RESERVED_ID.test(value) ? undefined : [name, value];
  if (tag === "iframe" && name === "src") return [name, safeFrame(value, policy)];
  if (MEDIA_TAGS.has(tag)) {
    if (name === "src" || name === "poster") return [name, safeSource(value, policy)];
    if (name === "srcset" && tag === "source") return ["srcSet", safeSourceSet(value, policy)];
  }
  if (name === "target" && !value) return undefined;
  const flag = BOOLEAN_ATTRIBUTES.get(name);
  if (flag) return [flag, true];
  const reactName = HTML_ATTRIBUTES.get(name);
  return reactName ? [reactName, value] : undefined;
}

function svgProp(tag: string, name: string, value: string): Prop {
  if (tag === "use" && name === "href") return value.startsWith("#") ? [name, value] : undefined;
  const reactName = SVG_ATTRIBUTES.get(name);
  if (!reactName) return undefined;
  // Most of these are read as CSS.
  return [reactName, /url|\\/i.test(value) ? safeValue(value) : value];
}

function customProp(name: string, value: string, policy: UrlPolicy): Prop {
  if (RESERVED_ATTRIBUTES.test(name) || !/^[a-z][\w-]*$/.test(name)) return undefined;
  if (URL_ATTRIBUTES.test(name)) return [name, safeLink(value, policy)];
  return [name === "class" ? "className" : name, value];
}

/** Gives a function from an element's attributes to the props that are allowed. */
export function createPropsReader(
  policy: UrlPolicy,
  omitted?: ReadonlySet<string>,
): (element: HtmlElement, vocabulary: Vocabulary) => ElementProps {
  const readStyle = createStyleReader(policy);

  function toProp(tag: string, name: string, value: string, vocabulary: Vocabulary): Prop {
    if (omitted?.has(name)) return undefined;
    if (OPEN_ENDED.test(name)) return [name, value];
    if (name === "style") return [name, readStyle(value)];
    if (name === "id") return RESERVED_ID.test(value) ? undefined : [name, value];
    if (vocabulary === "html") return htmlProp(tag, name, value, policy);
    return vocabulary === "svg" ? svgProp(tag, name, value) : customProp(name, value, policy);
  }

  return ({ tagName, attrs }, vocabulary) => {
    const props: ElementProps = {};
    for (const { name, value } of attrs) {
      const prop = toProp(tagName, name, value, vocabulary);
      if (prop?.[1] !== undefined) props[prop[0]] = prop[1];
    }
    return props;
  };
}
