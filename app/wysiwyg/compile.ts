import { LRUCache } from "lru-cache";
import { sharingParsedCss } from "./css/parse-css";
import type { HtmlParent } from "./html/nodes";
import { parseHtml } from "./html/parse";
import { checkSize } from "./limits";
import { sanitise, type Sanitised } from "./sanitise/sanitise";
import type { ReadContext, Shortcode, WysiwygType } from "./wysiwyg-type";

export interface CompileContext extends ReadContext {
  /** By tag, the GraphQL type of its data. */
  nodeTypes: ReadonlyMap<string, string>;
}

/** Counted in characters of source, or by the tree where a small source makes a vast one. */
const sizeOf = ({ tally }: Sanitised, source: string): number =>
  Math.max(source.length, tally.elements * 20, tally.attributeLength) + 500;

/**
 * By source, then by the way that it was read: a key that joined the two would copy the source at
 * each look-up. Entries are shared between requests: never change one.
 */
const cache = new LRUCache<string, Map<string, Sanitised>>({
  maxSize: 16_000_000,
  sizeCalculation: (readings, source) =>
    [...readings.values()].reduce((sum, each) => sum + sizeOf(each, source), 0),
});

function applyShortcode(html: string, { regex, replacement }: Shortcode): string {
  if (typeof replacement === "string") return html.replace(regex, replacement);
  return html.replace(regex, replacement);
}

/** From a source whose shortcodes are replaced to a sanitised tree. */
export function parseSource(source: string, type: WysiwygType, context: CompileContext): Sanitised {
  const { policy, warn, nodeTypes } = context;
  const read = (): HtmlParent => (type.read ? type.read(source, context) : parseHtml(source));
  return sharingParsedCss(() =>
    sanitise(read(), {
      policy,
      warn,
      embedTags: type.embedTags,
      serverAttributes: type.serverAttributes,
      hasData: (element) => nodeTypes.has(element.tagName) || Boolean(type.hasData?.(element)),
    }),
  );
}

/** From an author's source to a sanitised tree, which is cached by that source. */
export function compile(html: string, type: WysiwygType, context: CompileContext): Sanitised {
  const { policy, nodeTypes } = context;
  checkSize(html);
  // A replacement may depend on the request, so it comes before the cache.
  const source = type.shortcodes.reduce(applyShortcode, html.replace(/^\uFEFF/, ""));
  const reading = JSON.stringify([type.name, type.cacheKey, policy, [...nodeTypes.keys()]]);
  const readings = cache.get(source);
  const cached = readings?.get(reading);
  if (cached) return cached;

  const compiled = parseSource(source, type, context);
  cache.set(source, new Map(readings).set(reading, compiled));
  return compiled;
}
