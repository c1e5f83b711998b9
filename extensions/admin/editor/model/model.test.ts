import fc from "fast-check";
import { expect, test } from "vitest";
import { createRegistry } from "../types/registry";
import { widthOf, withColumnWidth } from "./columns";
import { setHidden } from "./hidden";
import { CLASSIC, UNKNOWN, edit, flatten, markupOf } from "./item";
import { allowedIn, createItem, placeFor, settle } from "./nesting";
import { readPage } from "./read";
import { styleIdsIn } from "./sheet";
import { copyOf, moveItem, removeItem, replaceItem } from "./tree";
import { writePage } from "./write";

const types = createRegistry();
const read = (html) => readPage(html, types);
const find = (page, type) => flatten(page.items).find((item) => item.type === type);
const shape = (items) =>
  items.map(({ type, props }) => (props.items.length ? { [type]: shape(props.items) } : type));

/** The document after a change to its first item of a type. */
function change(html, type, to) {
  const page = read(html);
  return writePage({ ...page, items: replaceItem(page.items, find(page, type).props.id, to) });
}
const patch = (html, type, how) => change(html, type, (item) => [edit(item, how)]);

const SHEET =
  "<style>#html-body [data-pb-style=A],#html-body [data-pb-style=B]{margin:1px 2px}.own{color:red}" +
  "@media only screen and (max-width: 768px){#html-body [data-pb-style=A]{margin:0}}</style>";
const HEADING = `<h2 DATA-x='1' data-content-type="heading" data-pb-style="A">One</h2>`;
const TEXT = `<div data-content-type="text" data-pb-style="B"><img src="{{media url="a.jpg"}}"></div>`;
const row = (inner) =>
  `<div data-content-type="row" data-appearance="contained"><div data-element="inner">${inner}</div></div>`;
const OTHER = `<div data-content-type="acme" data-a="{{store url='x'}}"><p>Kept</div>`;
const PAGE = `\uFEFF${SHEET}\r\n${row(`\n <!-- a -->${HEADING}loose <b>words</b>${TEXT}\n`)}${OTHER}<p>Old</p>\n`;

test("a document is cut at its content types, and what is between them is classic content", () => {
  expect(shape(read(PAGE).items)).toEqual([
    { row: ["heading", CLASSIC, "text"] },
    UNKNOWN,
    CLASSIC,
  ]);
});

test("any well-formed document is saved as it was opened, to the byte", () => {
  const leaf = fc.constantFrom(
    HEADING,
    TEXT,
    OTHER,
    SHEET,
    " \r\n",
    "é &amp; {{x}}",
    "<!--c-->",
    "<a-b />",
    "\uFDD00\uFDD1",
  );
  const { list } = fc.letrec((tie) => ({
    list: fc.array(tie("node"), { maxLength: 4 }).map((nodes) => nodes.join("")),
    node: fc.oneof(
      { maxDepth: 3 },
      leaf,
      tie("list").map(row),
      tie("list").map((inner) => `<section>${inner}</section>`),
    ),
  }));
  fc.assert(
    fc.property(list, (html) => writePage(read(html)) === html),
    { examples: [[PAGE]], seed: 20_266 },
  );
});

test("an edit changes its own stretch of the source, and nothing else", () => {
  expect(patch(PAGE, "heading", (markup) => markup.setText("main", "<R&D> {{code}}"))).toBe(
    PAGE.replace(">One<", ">&lt;R&amp;D&gt; &#123;&#123;code}}<"),
  );
});

test("a style that two elements shared changes for one, which keeps its rule for phones", () => {
  const saved = read(
    patch(PAGE, "heading", (markup) => markup.setStyles("main", { "margin-top": "9px" })),
  );
  const margins = (type, screen) =>
    ["top", "right"].map((side) =>
      markupOf(find(saved, type)).style("main", `margin-${side}`, screen),
    );
  expect(margins("heading", "desktop")).toEqual(["9px", "2px"]);
  expect(margins("heading", "mobile")).toEqual(["0", "0"]);
  expect(margins("text", "desktop")).toEqual(["1px", "2px"]);
  expect(saved.sheets[0].source).toContain(".own{color:red}");
});

test("a value for phones moves inline styles to the stylesheet, which they would outweigh", () => {
  const inline = '<h2 data-content-type="heading" style="color: red; font-size: 9px">A</h2>';
  const saved = patch(inline, "heading", (markup) =>
    markup.setStyles("main", { "font-size": "5px" }, "mobile"),
  );
  const markup = markupOf(find(read(saved), "heading"));
  expect(markup.attribute("main", "style")).toBe("");
  expect(["desktop", "mobile"].map((screen) => markup.style("main", "font-size", screen))).toEqual([
    "9px",
    "5px",
  ]);
  expect(markup.style("main", "color")).toBe("red");
});

test.each(["red}a{b:c", "</style>", "rgb(1", "a/*"])("the style value %s is refused", (color) => {
  expect(() => patch(PAGE, "heading", (markup) => markup.setStyles("main", { color }))).toThrow(
    "not a value",
  );
});

test("a duplicate has its original's rules under ids of its own", () => {
  const saved = read(change(PAGE, "row", (item) => [item, copyOf(item)]));
  const ids = flatten(saved.items).flatMap(({ props }) => styleIdsIn(props.source));
  expect(new Set(ids).size).toBe(4);
  const copy = markupOf(saved.items[1].props.items[0]);
  expect([copy.style("main", "margin-left"), copy.style("main", "margin-left", "mobile")]).toEqual([
    "2px",
    "0",
  ]);
});

test("deleting takes an item's rules with it, and leaves the others", () => {
  expect(change(PAGE, "heading", () => [])).toContain(
    "<style>#html-body [data-pb-style=B]{margin:1px 2px}.own{color:red}</style>",
  );
});

test("a stylesheet outlasts the item that it came before", () => {
  const page = read(`${TEXT}${SHEET}${OTHER}${HEADING}`);
  expect(writePage({ ...page, items: removeItem(page.items, page.items[1].props.id) })).toBe(
    SHEET + TEXT + HEADING,
  );
});

test.each(["<div>never closed", "stray</div>", "<p><b>bold</p>", "<!-- open"])(
  "classic content such as %s swallows nothing when it is moved",
  (classic) => {
    const page = read(row(HEADING) + classic);
    const items = page.items.length > 1 ? moveItem(page.items, page.items[1], 0) : page.items;
    expect(shape(read(writePage({ ...page, items }) + row(TEXT)).items).slice(-2)).toEqual([
      { row: ["heading"] },
      { row: ["text"] },
    ]);
  },
);

test("showing a hidden column makes it a flex box again", () => {
  const column = edit(createItem("column", types), (markup) => setHidden(markup, true));
  expect(markupOf(column).style("main", "display")).toBe("none");
  expect(
    markupOf(edit(column, (markup) => setHidden(markup, false))).style("main", "display"),
  ).toBe("flex");
});

test("the headers of tabs follow their panels", () => {
  const tabs = writePage({ ...read(""), items: [createItem("tabs", types)] });
  const rename = (markup) => markup.setAttributes("main", { "data-tab-name": "A & B" });
  const saved = change(tabs, "tab-item", (item) => [edit(copyOf(item), rename), item]);
  const headers = [...saved.matchAll(/href="#(\w+)".*?<span[^>]*>(.*?)</g)];
  expect(headers.map(([, , name]) => name)).toEqual(["A &amp; B", "First tab", "Second tab"]);
  expect(headers.map(([, id]) => id)).toEqual(
    [...saved.matchAll(/ id="(\w+)"/g)].map(([, id]) => id),
  );
  expect(new Set(headers.map(([, id]) => id)).size).toBe(3);
});

test.each([
  ["row", "row"],
  ["column", "column-group"],
  ["tab-item", "tabs"],
  ["slider", "banner"],
  ["row", "slide"],
  ["heading", "text"],
  [undefined, "column"],
])("a %s cannot hold a %s", (parent, child) => {
  expect(allowedIn(parent, types)).not.toContain(child);
});

test("new content goes in the selection, or after the nearest item that it can follow", () => {
  const { items } = read(PAGE);
  const heading = items[0].props.items[0].props.id;
  expect(placeFor("text", items, heading, types)).toEqual({ parent: items[0], index: 1 });
  expect(placeFor("row", items, heading, types)).toEqual({ parent: undefined, index: 1 });
  expect(placeFor("text", items, items[0].props.id, types)).toEqual({ parent: items[0], index: 3 });
  expect(placeFor("slide", items, heading, types)).toBeUndefined();
});

test("what is put on the page gets a row, and what was there without one stays so", () => {
  const { items } = read(HEADING);
  expect(shape(settle(items, [...items, createItem("text", types)], types))).toEqual([
    "heading",
    { row: ["text"] },
  ]);
});

test("columns share their line, and one grows at its neighbour's cost", () => {
  const before = [createItem("column-group", types)];
  const first = flatten(before)[2];
  const [group] = settle(
    before,
    replaceItem(before, first.props.id, (item) => [item, copyOf(item)]),
    types,
  );
  const widths = (line) => line.props.items.map((column) => Math.round(widthOf(column)));
  const [line] = group.props.items;
  expect(widths(line)).toEqual([4, 4, 4]);
  expect(widths(withColumnWidth(line, 2, 6))).toEqual([4, 2, 6]);
  expect(widths(withColumnWidth(line, 0, 12))).toEqual([7, 1, 4]);
});
