import type { Markup } from "./markup";

export const isHidden = (markup: Markup): boolean => markup.style("main", "display") === "none";

/** Hiding overwrites `display`, so showing works out again what it was. */
function shownDisplay(markup: Markup): string {
  if (markup.style("main", "flex-direction")) return "flex";
  return markup.attribute("main", "data-content-type") === "button-item" ? "inline-block" : "";
}

export function setHidden(markup: Markup, hidden: boolean): void {
  if (hidden === isHidden(markup)) return;
  markup.setStyles("main", { display: hidden ? "none" : shownDisplay(markup) });
}
