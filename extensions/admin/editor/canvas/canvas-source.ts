import { isHidden, setHidden } from "../model/hidden";
import { CLASSIC, markupOf, type Item, type Page } from "../model/item";
import { withOwnIds } from "../model/own-ids";
import { rewriteSheet } from "../model/sheet";
import { withTabHeaders } from "../model/tab-headers";

/** What the server draws for one item: the item alone, standing still, and shown even if hidden. */
export function canvasSource(item: Item): string {
  if (item.type === CLASSIC) return withRules(withOwnIds(item).props);
  const markup = markupOf(withOwnIds(withTabHeaders(item)));
  if (isHidden(markup)) {
    setHidden(markup, false);
    markup.setAttributes("main", { "data-editor-hidden": "" });
  }
  for (const part of ["main", "inner", "wrapper"]) {
    markup.setAttributes(part, { "data-autoplay": undefined, "data-video-src": undefined });
  }
  return withRules(markup);
}

function withRules({ source, css }: { source: string; css: string }): string {
  return css ? `<style>${css}</style>${source}` : source;
}

/** The rules that belong to no item. */
export function pageRules({ sheets, claimed }: Pick<Page, "sheets" | "claimed">): string {
  const dropped = new Set(claimed);
  return sheets.map(({ source }) => rewriteSheet(source, dropped)).join("");
}
