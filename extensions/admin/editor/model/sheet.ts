import { parseCss } from "devanture/wysiwyg";
import { AtRule, type Node, type Root } from "postcss";
import { Mask } from "./mask";

/** As an attribute, and as a selector. */
export const STYLE_ID = /(data-pb-style=["']?)([\w-]+)/g;

const STYLE_ELEMENT = /^(.*<style[^>]*>)(.*)(<\/style\s*>)$/is;

export const styleIdsIn = (source: string): string[] => [
  ...new Set(Array.from(source.matchAll(STYLE_ID), ([, , id = ""]) => id)),
];

/** Page Builder's selectors name one id, and in any other the last is the one that is styled. */
const ownerOf = (selector: string): string => styleIdsIn(selector).at(-1) ?? "";

function inConditions(css: string, { parent }: Node): string {
  if (!(parent instanceof AtRule)) return css;
  return inConditions(`@${parent.name} ${parent.params}{${css}}`, parent);
}

/** By `data-pb-style` id, its rules in order, each with one selector. */
export function rulesById(sheets: string[]): Map<string, string> {
  const mask = new Mask();
  const found = new Map<string, string>();
  for (const sheet of sheets) {
    parseCss(mask.hide(STYLE_ELEMENT.exec(sheet)?.[2] ?? "")).walkRules((rule) => {
      const body = rule.nodes.filter((node) => node.type !== "comment").join(";");
      for (const selector of rule.selectors.filter(ownerOf)) {
        const css = mask.reveal(inConditions(`${selector}{${body}}`, rule));
        found.set(ownerOf(selector), (found.get(ownerOf(selector)) ?? "") + css);
      }
    });
  }
  return found;
}

function dropRules(root: Root, ids: ReadonlySet<string>): void {
  root.walkRules((rule) => {
    const kept = rule.selectors.filter((selector) => !ids.has(ownerOf(selector)));
    if (kept.length === rule.selectors.length) return;
    const { parent } = rule;
    if (kept.length > 0) rule.selectors = kept;
    else rule.remove();
    if (parent instanceof AtRule && !parent.first) parent.remove();
  });
}

/** A `<style>` element without the rules of some ids, and with more rules at its end. */
export function rewriteSheet(sheet: string, dropped: ReadonlySet<string>, added = ""): string {
  if (!added && !styleIdsIn(sheet).some((id) => dropped.has(id))) return sheet;
  const [, opening = "", css = "", closing = ""] = STYLE_ELEMENT.exec(sheet) ?? [];
  const mask = new Mask();
  const root = parseCss(mask.hide(css));
  dropRules(root, dropped);
  const rules = mask.reveal(String(root)) + added;
  return rules.trim() ? opening + rules + closing : "";
}
