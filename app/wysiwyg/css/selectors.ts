import selectorParser, { type Node, type Selector } from "postcss-selector-parser";
import { ROOT_SELECTOR } from "../tree";
import { isUnambiguousSelector } from "./brackets";

/** Nearly every selector in real content has this shape, and needs no parser. */
const ROOT_AND_ATTRIBUTE = /^\s*#html-body \[([a-z-]+)="?(\w+)"?\]\s*$/;
const ENDS_A_RULE = /[{};<]|\/\*|\\$/;
const MAX_LENGTH = 20_000;
const ROOTS = new Set(["html", "body", ":root", ROOT_SELECTOR]);

const isRoot = (node: Node): boolean => ROOTS.has(String(node).trim().toLowerCase());

const isCombinator = (node: Node): boolean => node.type === "combinator";

const isDescent = (node: Node): boolean => isCombinator(node) && node.value === " ";

function scope(selector: Selector): string | undefined {
  selector.walkAttributes((attribute) => {
    // Unquoted, a value that starts with a digit would void the whole rule.
    if (attribute.value && !attribute.quoted) attribute.quoteMark = '"';
  });
  const nodes = selector.nodes.filter((node) => node.type !== "comment");
  const start = nodes.findIndex((node) => !isRoot(node) && !isDescent(node));
  if (start === -1) return nodes.length > 0 ? ROOT_SELECTOR : undefined;

  const rest = nodes.slice(start);
  const text = rest.join("").trim();
  if (ENDS_A_RULE.test(text) || !isUnambiguousSelector(text)) return undefined;

  // As in `body:hover p`, which says more about the root before it goes down.
  const qualifiesRoot = nodes.slice(0, start).slice(-1).some(isRoot) && /^[.:#[]/.test(text);
  const step = qualifiesRoot ? rest.find(isCombinator) : rest.slice(0, 1).find(isCombinator);
  if (step && step.value !== " " && step.value !== ">") return undefined;
  return `${ROOT_SELECTOR}${qualifiesRoot ? "" : " "}${text}`;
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
