import { LRUCache } from "lru-cache";
import { parseHtml } from "./html/parse";
import { checkSize } from "./limits";
import { sanitise, type Sanitised } from "./sanitise/sanitise";
import type { ReadContext, Shortcode, WysiwygType } from "./wysiwyg-type";

export interface CompileContext extends ReadContext {
  /** By tag, the GraphQL type of its data. */
  nodeTypes: ReadonlyMap<string, string>;
}

/**
 * Measured in characters of source, or by its tree where a small source makes a vast one.
 * Entries are shared between requests: never change one.
 */
const cache = new LRUCache<string, Sanitised>({
  maxSize: 16_000_000,
  sizeCalculation: ({ tally }, key) =>
    Math.max(key.length, tally.elements * 20, tally.attributeLength) + 500,
});

function applyShortcode(html: string, { regex, replacement }: Shortcode): string {
  if (typeof replacement === "string") return html.replace(regex, replacement);
  return html.replace(regex, replacement);
}

/** From an author's source to a sanitised tree. */
export function compile(html: string, type: WysiwygType, context: CompileContext): Sanitised {
  const { policy, warn, nodeTypes } = context;
  checkSize(html);
  // A replacement may depend on the request, so it comes before the cache.
  const source = type.shortcodes.reduce(applyShortcode, html.replace(/^\uFEFF/, ""));
  const key = JSON.stringify([type.name, type.cacheKey, policy, [...nodeTypes.keys()]]) + source;
  const cached = cache.get(key);
  if (cached) return cached;

  const root = type.read ? type.read(source, context) : parseHtml(source);
  const compiled = sanitise(root, {
    policy,
    warn,
    embedTags: type.embedTags,
    serverAttributes: type.serverAttributes,
    hasData: (element) => nodeTypes.has(element.tagName) || Boolean(type.hasData?.(element)),
  });
  cache.set(key, compiled);
  return compiled;
}
