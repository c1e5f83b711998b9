import { decodeHTMLStrict } from "entities";
import { findParams, KEY, matchAt, QUOTE } from "./params";

/** `{{name key="value" …}}` */
export interface Directive {
  /** In lower case. */
  name: string;
  /** With their entities decoded. */
  params: Map<string, string>;
  /** As it was written. */
  source: string;
}

/** Gives the HTML that takes the place of a directive inside another's parameter. */
type Expand = (nested: Directive) => string;

export const MAGENTO_DIRECTIVES: ReadonlySet<string> = new Set(
  `block config css customvar depend /depend else for /for if /if inlinecss layout media protocol
  store template trans var view widget`.split(/\s+/),
);

const NAME = /^(\s*)(\/?[a-z]\w*)(?=\s|$)/i;
/** A rich text editor may turn a space into one of these. */
const NO_BREAK_SPACE = /&(?:amp;)?(?:nbsp|#160|#xa0);/gi;

const OPENING_ENTITY = "&(?:#0*123|#x0*7b|lbrace|lcub);";
const CLOSING_ENTITY = "&(?:#0*125|#x0*7d|rbrace|rcub);";
const OPENING = new RegExp(String.raw`\{\{(?!\{)|(?:${OPENING_ENTITY}){2}`, "gi");
const ENCODED = new RegExp(
  String.raw`(?:${OPENING_ENTITY}){2}((?:(?!${OPENING_ENTITY})[^{}<]){1,5000}?)(?:\}|${CLOSING_ENTITY}){2}`,
  "iy",
);
/** Where two braces follow the first pair before any other. A value may hold a lone brace. */
const FLAT = /\{\{((?:[^{}]|\{(?!\{)|\}(?!\})){1,20000})\}\}/y;
const VALUE = String.raw`(${QUOTE})(?:(?!\2|\{\{)[^<\n]){0,5000}\2?|[^\s"'<>{}]*`;
/** A name and its parameters, with one closing brace or none. */
const UNCLOSED = new RegExp(
  String.raw`\{\{([a-z]\w*(?:\s+${KEY}=(?:${VALUE})){1,50})(\s*\})?`,
  "iy",
);

/** For each `{` that has one, where its `}` is. */
function matchBraces(text: string): Map<number, number> {
  const closings = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === "{") open.push(index);
    else closings.set(open.pop() ?? -1, index);
  }
  return closings;
}

/** Of the same length, without what would be taken for the end of a value: nested braces' content. */
function outlineOf(body: string): string {
  const closings = matchBraces(body);
  let outline = "";
  for (let at = body.indexOf("{"); at !== -1; at = body.indexOf("{", at + 1)) {
    const close = closings.get(at);
    if (close === undefined) continue;
    outline += body.slice(outline.length, at) + "#".repeat(close - at);
    at = close;
  }
  outline += body.slice(outline.length);
  return outline.replace(NO_BREAK_SPACE, (entity) => " ".repeat(entity.length));
}

function readDirective(source: string, body: string, expand?: Expand): Directive | undefined {
  const outline = outlineOf(body);
  const [head = "", indent, written] = NAME.exec(outline) ?? [];
  const found = written ? findParams(outline, head.length) : undefined;
  // `{{ name }}` is someone's text, or another template language.
  if (!written || !found || (indent && found.length === 0)) return undefined;

  const params = new Map<string, string>();
  for (const { key, start, end, quote } of found) {
    const raw = body.slice(start, end);
    const value = quote ? raw.replaceAll(`\\${quote}`, quote) : raw.trim();
    const parts = expand
      ? tokenise(value).map((token) => (typeof token === "string" ? token : expand(token)))
      : [value];
    params.set(key, decodeHTMLStrict(parts.join("")));
  }
  return { name: written.toLowerCase(), params, source };
}

/** Encoded braces are also how the editor keeps a merchant's own words, so the name must be known. */
function readEncoded(content: string, at: number, expand?: Expand): Directive | undefined {
  const [source, body] = matchAt(ENCODED, content, at) ?? [];
  const directive = source && body ? readDirective(source, body, expand) : undefined;
  return directive && MAGENTO_DIRECTIVES.has(directive.name) ? directive : undefined;
}

function readUnbalanced(content: string, at: number, expand?: Expand): Directive | undefined {
  const [whole, inside] = matchAt(FLAT, content, at) ?? [];
  const flat = whole && inside ? readDirective(whole, inside, expand) : undefined;
  if (flat) return flat;
  const [source, body, , brace] = matchAt(UNCLOSED, content, at) ?? [];
  // In a tag it does not show, and its parameters can't be told from the attributes that follow.
  const isInTag = /<[a-z][^<>]*$/i.test(content.slice(Math.max(0, at - 300), at));
  return source && body && (brace || !isInTag) ? readDirective(source, body, expand) : undefined;
}

/**
 * Splits stored content into text and directives. It must come before HTML parsing, as a directive
 * puts quotes inside quoted attributes. Joined again, the tokens give back the source.
 *
 * A directive inside another is part of its parameter, where `expand` may replace it.
 */
export function tokenise(content: string, expand?: Expand): (string | Directive)[] {
  const tokens: (string | Directive)[] = [];
  let closings: Map<number, number> | undefined;
  let done = 0;
  /** Braces within a pair that held no directive are read only once more, so that this stays linear. */
  const refused: number[] = [];

  function readBalanced(at: number): Directive | undefined {
    const close = (closings ??= matchBraces(content)).get(at + 1);
    if (close === undefined || content[close + 1] !== "}") return undefined;
    while ((refused.at(-1) ?? Infinity) < at) refused.pop();
    if (refused.length > 1) return undefined;
    const directive = readDirective(
      content.slice(at, close + 2),
      content.slice(at + 2, close),
      expand,
    );
    if (!directive) refused.push(close);
    return directive;
  }

  for (let from = 0; ;) {
    const at = matchAt(OPENING, content, from)?.index;
    if (at === undefined) break;
    const directive =
      content[at] === "&"
        ? readEncoded(content, at, expand)
        : (readBalanced(at) ?? readUnbalanced(content, at, expand));
    from = at + (directive?.source.length ?? 2);
    if (!directive) continue;
    if (at > done) tokens.push(content.slice(done, at));
    tokens.push(directive);
    done = from;
  }
  if (done < content.length) tokens.push(content.slice(done));
  return tokens;
}

/** A space takes the place of each. */
export function withoutDirectives(content: string): string {
  return tokenise(content)
    .map((token) => (typeof token === "string" ? token : " "))
    .join("");
}
