import { decodeHTMLStrict } from "entities";

/** `{{name key="value" …}}` */
export interface Directive {
  /** In lower case. */
  name: string;
  /** With their entities decoded. */
  params: Map<string, string>;
  /** As it was written. */
  source: string;
}

const NAME = /^\/?[a-z]\w*(?=\s|$)/i;
const KEY = /([a-z_][\w.-]{0,99})\s?=\s?/iy;
const NEXT_KEY = /\s[a-z_][\w.-]{0,99}=|[<>]/gi;
/** Inside an attribute, JSON or escaped HTML, a quote is itself escaped. */
const QUOTE = /\\?(?:["']|&quot;|&apos;|&#0?3[49];)/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function closingQuote(body: string, quote: string, from: number): number {
  let at = body.indexOf(quote, from);
  while (at > from && body[at - 1] === "\\") at = body.indexOf(quote, at + 1);
  return at;
}

function readValue(body: string, from: number): [value: string, end: number] {
  const quote = matchAt(QUOTE, body, from)?.[0] ?? "";
  const start = from + quote.length;
  const close = quote ? closingQuote(body, quote, start) : -1;
  if (close !== -1) {
    return [body.slice(start, close).replaceAll(`\\${quote}`, quote), close + quote.length];
  }
  // A file's name can hold spaces, so an unquoted value runs to the next parameter.
  const end = matchAt(NEXT_KEY, body, start)?.index ?? body.length;
  return [body.slice(start, end).trim(), end];
}

function readDirective(source: string): Directive | undefined {
  const body = source.slice(2, -2);
  const name = NAME.exec(body)?.[0];
  if (!name) return undefined;

  const params = new Map<string, string>();
  for (let at = name.length; at < body.length;) {
    // Markup means that the braces were never closed, and that what follows them is the page.
    if (body[at] === "<") return undefined;
    const [matched, key] = matchAt(KEY, body, at) ?? [];
    if (!matched || !key) {
      at++;
      continue;
    }
    const [value, end] = readValue(body, at + matched.length);
    params.set(key, decodeHTMLStrict(value));
    at = end;
  }
  return { name: name.toLowerCase(), params, source };
}

/**
 * Splits stored content into text and directives. It must come before HTML parsing, as a directive
 * puts quotes inside quoted attributes. Joined again, the tokens give back the source.
 */
export function tokenise(content: string): (string | Directive)[] {
  const tokens: (string | Directive)[] = [];
  let done = 0;
  let open = content.indexOf("{{");
  while (open !== -1) {
    const close = content.indexOf("}}", open + 2);
    if (close === -1) break;
    const start = content.lastIndexOf("{{", close - 2);
    const directive = readDirective(content.slice(start, close + 2));
    if (directive) {
      if (start > done) tokens.push(content.slice(done, start));
      tokens.push(directive);
      done = close + 2;
    }
    open = content.indexOf("{{", close + 2);
  }
  if (done < content.length) tokens.push(content.slice(done));
  return tokens;
}
