/** A parameter's name, and where its value starts and ends, without its quotes. */
export interface Param {
  key: string;
  start: number;
  end: number;
  quote: string;
}

export const KEY = String.raw`[a-z_][\w.-]{0,99}`;
/** Inside an attribute, JSON or escaped HTML, a quote is itself escaped, once or more. */
export const QUOTE = String.raw`\\?(?:["']|&(?:amp;){0,3}(?:quot|apos|#0?3[49]|#x2[27]);)`;

const KEY_HERE = new RegExp(String.raw`(${KEY})\s?=\s?`, "iy");
const NEXT_KEY = new RegExp(String.raw`\s${KEY}=|[<>]`, "gi");
const QUOTE_HERE = new RegExp(QUOTE, "y");

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function closingQuote(body: string, quote: string, from: number): number {
  let at = body.indexOf(quote, from);
  while (at > from && body[at - 1] === "\\") at = body.indexOf(quote, at + 1);
  return at;
}

function findValue(body: string, from: number): Omit<Param, "key"> {
  const quote = matchAt(QUOTE_HERE, body, from)?.[0] ?? "";
  const start = from + quote.length;
  const close = quote ? closingQuote(body, quote, start) : -1;
  if (close !== -1) return { start, end: close, quote };
  // A file's name can hold spaces, so an unquoted value runs to the next parameter.
  return { start, end: matchAt(NEXT_KEY, body, start)?.index ?? body.length, quote: "" };
}

/** Undefined at markup, which means that the braces were never closed and that the page goes on. */
export function findParams(body: string, from: number): Param[] | undefined {
  const params: Param[] = [];
  let at = from + body.slice(from).search(/\S|$/);
  // `trans` begins with a quoted text that has no name.
  if (matchAt(QUOTE_HERE, body, at)) {
    const { end, quote } = findValue(body, at);
    at = end + quote.length;
  }
  while (at < body.length) {
    if (body[at] === "<") return undefined;
    const [matched, key] = matchAt(KEY_HERE, body, at) ?? [];
    if (!matched || !key) {
      at++;
      continue;
    }
    const value = findValue(body, at + matched.length);
    params.push({ key, ...value });
    at = value.end + value.quote.length;
  }
  return params;
}
