import { UserError } from "devanture/core";

type Segment = { text: string } | { param: string; isOptional: boolean };

function segmentOf(text: string): Segment {
  const [, param, mark] = /^:([\w-]+)(\?)?$/.exec(text) ?? [];
  return param ? { param, isOptional: !!mark } : { text };
}

const split = (path: string): string[] => path.split("/").filter(Boolean);

/** The path of a routable type, such as `/blog/:category?/:uid`. */
export class PathPattern {
  readonly params: string[];
  /** The param that identifies a document. A single type's path has none. */
  readonly key: string | undefined;
  readonly #segments: Segment[];

  constructor(path: string, urlFieldName: string) {
    this.#segments = split(path).map(segmentOf);
    if (!path.startsWith("/") || this.#segments.some((s) => "text" in s && /[:*]/.test(s.text))) {
      throw new UserError(`registerRoutableType: "${path}" is not a path such as /blog/:uid.`);
    }
    this.params = this.#segments.flatMap((segment) => ("param" in segment ? segment.param : []));
    this.key = this.params.includes(urlFieldName)
      ? urlFieldName
      : this.params.findLast((param) => param !== "lang");
  }

  /**
   * The identifier in a decoded path, which is empty for a single type, or undefined if the path
   * has another shape. With `spans`, an identifier at the end may hold slashes.
   */
  identifierIn(path: string, spans: boolean): string | undefined {
    const walk = (at: number, parts: string[], found: string): string | undefined => {
      const segment = this.#segments[at];
      const [part, ...rest] = parts;
      if (!segment) return part === undefined ? found : undefined;
      if ("text" in segment) return part === segment.text ? walk(at + 1, rest, found) : undefined;

      const isKey = segment.param === this.key;
      if (isKey && spans && part && at === this.#segments.length - 1) return parts.join("/");
      const taken = part === undefined ? undefined : walk(at + 1, rest, isKey ? part : found);
      return taken ?? (segment.isOptional && !isKey ? walk(at + 1, parts, found) : undefined);
    };
    return walk(0, split(path), "");
  }

  /** Encoded. Null when a param that it needs has no value. */
  fill(values: Record<string, string>): string | null {
    const parts: string[] = [];
    for (const segment of this.#segments) {
      const value = split("text" in segment ? segment.text : (values[segment.param] ?? ""));
      if (value.length === 0 && !("param" in segment && segment.isOptional)) return null;
      parts.push(...value);
    }
    return `/${parts.map(encodeURIComponent).join("/")}`;
  }
}
