import { findElements, getAttribute, parseCss, textOf } from "devanture/wysiwyg";
import type { HtmlElement, HtmlParent } from "devanture/wysiwyg";
import type { Root, Rule } from "postcss";
import { contentTypeOf } from "./parts";

const HIDES = /display\s*:\s*none/i;
const STYLE_ID = /^#html-body \[data-pb-style=["']?(\w+)["']?\]$/;

export type HiddenTest = (element: HtmlElement) => boolean;

function displayOf({ nodes }: Root | Rule): string | undefined {
  const declarations = nodes.filter((node) => node.type === "decl");
  return declarations.findLast(({ prop }) => prop.toLowerCase() === "display")?.value.toLowerCase();
}

const inlineDisplay = (style: string): string | undefined => displayOf(parseCss(style));

function hiddenStyleIds(sheets: string[]): Set<string> {
  const hidden = new Set<string>();
  if (!sheets.some((css) => css.includes("data-pb-style") && HIDES.test(css))) return hidden;
  for (const node of sheets.flatMap((css) => parseCss(css).nodes)) {
    const conditional = node.type === "atrule";
    for (const rule of conditional ? (node.nodes ?? []) : [node]) {
      if (rule.type !== "rule") continue;
      const display = displayOf(rule);
      for (const selector of display ? rule.selectors : []) {
        const id = STYLE_ID.exec(selector)?.[1] ?? "";
        if (display !== "none") hidden.delete(id);
        else if (id && !conditional) hidden.add(id);
      }
    }
  }
  return hidden;
}

/**
 * Tells the content types that are hidden at every width. They are left out of the page, so that a
 * draft cannot be read in its source and a hidden slide gets no dot. CSS hides the rest.
 */
export function createHiddenTest(root: HtmlParent): HiddenTest {
  const sheets = findElements(root, ({ tagName }) => tagName === "style").map(textOf);
  const ids = hiddenStyleIds(sheets);
  return (element) => {
    if (contentTypeOf(element) === undefined) return false;
    const style = getAttribute(element, "style") ?? "";
    if (HIDES.test(style)) return inlineDisplay(style) === "none";
    return ids.has(getAttribute(element, "data-pb-style") ?? "") && !inlineDisplay(style);
  };
}
