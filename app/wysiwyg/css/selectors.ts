import selectorParser, { type Node, type Selector } from "postcss-selector-parser";
import { ROOT_SELECTOR } from "../tree";

/** Nearly every selector in real content has this shape, and needs no parser. */
const ROOT_AND_ATTRIBUTE = /^\s*#html-body \[([a-z-]+)="?(\w+)"?\]\s*$/;
const ENDS_A_RULE = /[{};<]|\/\*|\\$/;
const MAX_LENGTH = 20_000;
const ROOTS = new Set(["html", "body", ":root", ROOT_SELECTOR]);

const isRoot = (node: Node): boolean => ROOTS.has(String(node).trim().toLowerCase());

function scope(selector: Selector): string | undefined {
  const nodes = selector.nodes.filter((node) => node.type !== "comment");
  let start = nodes.findIndex((node) => !isRoot(node) && node.value !== " ");
  if (start === -1) return nodes.length > 0 ? ROOT_SELECTOR : undefined;

  // In `body.cms-home p` the class describes a page of another site, so the rule matches nothing.
  const joined = start > 0 && nodes[start - 1]?.type !== "combinator";
  const first = nodes[start];
  if (first?.type === "combinator" && first.value !== ">") return undefined;
  if (first?.type === "combinator") start++;

  selector.walkAttributes((attribute) => {
    // Unquoted, a value that starts with a digit would void the whole rule.
    if (attribute.value && !attribute.quoted) attribute.quoteMark = '"';
  });
  const rest = nodes.slice(start).join("").trim();
  if (!rest || ENDS_A_RULE.test(rest)) return undefined;
  if (first?.type === "combinator") return `${ROOT_SELECTOR}>${rest}`;
  return `${ROOT_SELECTOR}${joined ? "" : " "}${rest}`;
}

/** The same selectors, each confined to the root and what it holds. Empty when none is left. */
export function scopeSelectors(list: string): string {
  const simple = list.split(",").map((selector) => ROOT_AND_ATTRIBUTE.exec(selector));
  if (simple.every((match) => match !== null)) {
    return simple.map(([, name, value]) => `${ROOT_SELECTOR} [${name}="${value}"]`).join(",");
  }
  if (list.length > MAX_LENGTH) return "";
  try {
    const { nodes } = selectorParser().astSync(list);
    return nodes.flatMap((selector) => scope(selector) ?? []).join(",");
  } catch {
    // A browser too skips a rule whose selector it cannot read.
    return "";
  }
}
