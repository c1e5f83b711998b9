import { element } from "./html";
import { edit, markupOf, type Item } from "./item";
import { Markup } from "./markup";
import { withOwnIds } from "./own-ids";

// The master format names each tab twice: on its panel, and in a list of headers.

interface Tab {
  href: string;
  name: string;
}

const BORDER = ["border-style", "border-color", "border-width", "border-radius"];

const HEADER = element(
  "li",
  { role: "tab", class: "tab-header", "data-element": "headers" },
  element("a", { href: "", class: "tab-title" }, element("span", { class: "tab-title" })),
);

function tabsOf({ props }: Item): Tab[] {
  return props.items.map((tab) => {
    const { id = "", "data-tab-name": name = "" } = markupOf(withOwnIds(tab)).attributes("main");
    return { href: `#${id}`, name };
  });
}

export const describeTabs = (tabs: Item): string => JSON.stringify(tabsOf(tabs));

function writeHeader({ href, name }: Tab, existing: Markup[]): string {
  const own = existing.find((each) => each.attribute("<a>", "href") === href);
  const header = new Markup(own?.source ?? HEADER);
  if (!own) {
    const border = BORDER.map((property) => [property, existing[0]?.style("main", property) ?? ""]);
    header.setStyles("main", Object.fromEntries(border));
    header.setAttributes("<a>", { href });
  }
  const title = header.has("<span>") ? "<span>" : "<a>";
  if (header.text(title) !== name) header.setText(title, name);
  return header.source;
}

/** Brings the headers up to date, if a tab was added, moved, renamed or deleted. */
export function withTabHeaders(item: Item): Item {
  if (item.type !== "tabs" || describeTabs(item) === item.props.headed) return item;
  return edit(item, (markup) => {
    const existing = markup.outers("headers").map((source) => new Markup(source, markup.css));
    const headers = tabsOf(item).map((tab) => writeHeader(tab, existing));
    markup.setInner("navigation", headers.join(""));
  });
}
