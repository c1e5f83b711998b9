import { findElements, getAttribute, parseCss, textOf } from "devanture/wysiwyg";
import type { HtmlElement, HtmlParent } from "devanture/wysiwyg";
import { contentTypeOf } from "./parts";

const HIDES = /display\s*:\s*none/i;
const STYLE_ID = /^#html-body \[data-pb-style=["']?(\w+)["']?\]$/;

export type HiddenTest = (element: HtmlElement) => boolean;

function inlineDisplay(style: string): string | undefined {
  let display: string | undefined;
  parseCss(style).walkDecls(/^display$/i, ({ value }) => void (display = value.toLowerCase()));
  return display;
}

function hiddenStyleIds(sheets: string[]): Set<string> {
  const hidden = new Set<string>();
  if (!sheets.some((css) => css.includes("data-pb-style") && HIDES.test(css))) return hidden;
  for (const css of sheets) {
    parseCss(css).walkRules((rule) => {
      rule.walkDecls(/^display$/i, ({ value }) => {
        for (const selector of rule.selectors) {
          const id = STYLE_ID.exec(selector)?.[1] ?? "";
          if (value.toLowerCase() !== "none") hidden.delete(id);
          else if (id && rule.parent?.type === "root") hidden.add(id);
        }
      });
    });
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
