import type { Picture } from "../pictures";
import { backgroundImages } from "./directives";
import { element, type Markup, type Style, type Styles } from "./markup";

/** The attributes that mark an element as one of Page Builder's content types. */
export function contentType(type: string, appearance = "default"): Record<string, string> {
  return { "data-content-type": type, "data-appearance": appearance, "data-element": "main" };
}

export const STACK: Style = { display: "flex", "flex-direction": "column" };

export const COVER: Style = {
  "background-size": "cover",
  "background-position": "center bottom",
  "background-repeat": "no-repeat",
};

/** A row as wide as the page's text. */
export function row(children: Markup[], { style, mobile }: Styles = {}): Markup {
  const attributes = { "data-element": "inner", "data-background-images": backgroundImages() };
  const inner = element("div", attributes, children, { style: { ...STACK, ...style }, mobile });
  return element("div", contentType("row", "contained"), [inner]);
}

/** A row whose background reaches the edges of the window. */
export function wideRow(
  children: Markup[],
  { style, mobile, images = [] }: Styles & { images?: Picture[] },
): Markup {
  const inner = element(
    "div",
    { class: "row-full-width-inner", "data-element": "inner" },
    children,
  );
  const attributes = {
    ...contentType("row", "full-width"),
    "data-background-images": backgroundImages(...images),
  };
  return element("div", attributes, [inner], { style: { ...STACK, ...style }, mobile });
}

const GAP = 24;

/** Columns of equal width, which stack on a phone. */
export function columns(cells: Markup[][], { style, mobile }: Styles = {}): Markup {
  const width = `calc(${(100 / cells.length).toFixed(4)}% - ${(GAP * (cells.length - 1)) / cells.length}px)`;
  const items = cells.map((children, index) => {
    const gap = index > 0 ? `${GAP}px` : "0";
    return element(
      "div",
      { class: "pagebuilder-column", ...contentType("column", "full-height") },
      children,
      {
        style: { ...STACK, width, "align-self": "stretch", margin: `0 0 0 ${gap}`, ...style },
        mobile: { margin: `${gap} 0 0`, ...mobile },
      },
    );
  });
  const line = element(
    "div",
    { class: "pagebuilder-column-line", ...contentType("column-line") },
    items,
    { style: { display: "flex", width: "100%" } },
  );
  return element(
    "div",
    { class: "pagebuilder-column-group", ...contentType("column-group"), "data-grid-size": "12" },
    [line],
  );
}

export function tabs(panels: { name: string; children: Markup[] }[]): Markup {
  const idOf = (index: number): string => `TAB${index}`;
  const headers = panels.map(({ name }, index) => {
    const title = element("span", { class: "tab-title" }, [name]);
    const link = element("a", { href: `#${idOf(index)}`, class: "tab-title" }, [title]);
    return element("li", { role: "tab", class: "tab-header", "data-element": "headers" }, [link]);
  });
  const items = panels.map(({ name, children }, index) =>
    element(
      "div",
      { ...contentType("tab-item"), "data-tab-name": name, id: idOf(index) },
      children,
      { style: { padding: "32px 0" } },
    ),
  );
  return element(
    "div",
    { class: "tab-align-center", ...contentType("tabs"), "data-active-tab": "0" },
    [
      element(
        "ul",
        { role: "tablist", class: "tabs-navigation", "data-element": "navigation" },
        headers,
        { style: { "text-align": "center" } },
      ),
      element("div", { class: "tabs-content", "data-element": "content" }, items),
    ],
  );
}
