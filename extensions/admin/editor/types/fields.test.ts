import { findElements, getAttribute } from "devanture/wysiwyg";
import { serialize } from "parse5";
import { expect, test, vi } from "vitest";
import { readMagentoContent } from "../../../page-builder/master-format/read";
import { decodeConditions } from "../../../page-builder/widgets/conditions";
import { linkTo, media, targetOf } from "../model/directives";
import { edit, flatten, markupOf } from "../model/item";
import { createItem } from "../model/nesting";
import { writeChoice } from "../model/product-choice";
import { readPage } from "../model/read";
import { writePage } from "../model/write";
import { createRegistry } from "./registry";

const types = createRegistry();
const offered = [...types.values()].filter(({ template }) => template).map(({ name }) => name);
const fieldsOf = (name) => Object.values(types.get(name).fields).flat();
const save = (item) => writePage({ ...readPage("", types), items: [item] });

function make(name, values) {
  return Object.entries(values).reduce(
    (item, [label, value]) => {
      const field = fieldsOf(name).find((each) => each.label === label);
      return edit(item, (markup) => field.write(markup, value, "desktop"));
    },
    createItem(name, types),
  );
}

/** As the shop reads it. */
function shown(item, warn = () => {}) {
  const policy = { origins: [], iframeHosts: ["www.youtube.com"] };
  return readMagentoContent(save(item), {
    policy,
    warn,
    variables: {},
    shopUrl: "https://shop.test",
  });
}
const part = (item, name) =>
  findElements(shown(item), (each) => getAttribute(each, "data-element") === name)[0];

const SAMPLES = {
  text: `a "<b>" &amp; c`,
  number: "3",
  length: "7px",
  sides: "1px;2px;3em;auto",
  colour: "rgba(1, 2, 3, 0.5)",
  toggle: "true",
  code: "<b>a &amp; b</b>",
  richText: "<p>New <em>words</em></p>",
  link: linkTo({ kind: "product", id: "A/B'1" }),
  products: writeChoice({ by: "sku", values: ["A"] }),
  block: "footer",
  locations: '[{"location_name":"\\"Here\\"","position":{"latitude":1}}]',
};

test.each(offered)(
  "each field of a new %s keeps its value once all are set, saved and opened",
  (name) => {
    let item = createItem(name, types);
    const expected = new Map();
    for (const [index, field] of fieldsOf(name).entries()) {
      if (field.applies?.(markupOf(item)) === false) continue;
      const option = Object.keys(field.options ?? {})
        .filter((each) => each !== "never")
        .at(-1);
      const value =
        field.control === "image" ? media(`a b/${index}.jpg`) : (option ?? SAMPLES[field.control]);
      item = edit(item, (markup) => field.write(markup, value, "desktop"));
      expected.set(field, field.label === "Parallax" ? "1" : value);
    }
    const [opened, ...others] = readPage(save(item), types).items;
    expect([opened.type, others]).toEqual([name, []]);
    expect(flatten([opened])).toHaveLength(flatten([item]).length);
    for (const [field, value] of expected)
      expect(field.read(markupOf(opened), "desktop"), field.label).toBe(value);
  },
);

test.each(offered)("the shop reads a new %s without a warning", (name) => {
  const warn = vi.fn();
  expect(serialize(shown(createItem(name, types), warn))).toContain(`data-content-type="${name}"`);
  expect(warn).not.toHaveBeenCalled();
});

test("a row's background is on inner when it is contained, and else on main", () => {
  const values = { "Background image": media("a.jpg"), "Background colour": "red" };
  const json =
    'data-background-images="{\\&quot;desktop_image\\&quot;:\\&quot;{{media url=a.jpg}}\\&quot;}"';
  const tags = (more) => save(make("row", { ...values, ...more })).match(/<div[^>]*>/g);
  const hasBackground = (tag) => tag.includes(json) && tag.includes("background-color: red");
  expect(tags({}).map(hasBackground)).toEqual([false, true]);
  expect(tags({ Width: "full-width" }).map(hasBackground)).toEqual([true, false]);
  expect(tags({ Width: "full-bleed" }).map(hasBackground)).toEqual([true]);
});

test("a banner that becomes a panel keeps its height, on its wrapper", () => {
  const markup = markupOf(make("banner", { Appearance: "collage-left" }));
  expect(["wrapper", "overlay"].map((at) => markup.style(at, "min-height"))).toEqual(["360px", ""]);
  expect(markup.source).not.toContain("poster");
});

test.each(["product", "category", "page"])("a link to a %s is Magento's widget", (kind) => {
  const href = linkTo({ kind, id: "a/b'}}" });
  const link = part(make("button-item", { Link: href }), "link");
  expect(targetOf(href)).toEqual({ kind, id: "a/b'}}" });
  expect(getAttribute(link, "data-link-type")).toBe(kind);
  expect(getAttribute(link, "data-link-to")).toBe(`${kind}/a%2Fb'}}`);
});

test("an image has a copy for phones, and loses its link whole", () => {
  const plain = make("image", { Image: media("50% é's.jpg") });
  expect(getAttribute(part(plain, "mobile_image"), "src")).toBe("/media/50%25%20%C3%A9%27s.jpg");
  const link = fieldsOf("image").find(({ label }) => label === "Link");
  const linked = edit(plain, (markup) => link.write(markup, "/a"));
  expect(part(linked, "link").childNodes).toHaveLength(2);
  expect(save(edit(linked, (markup) => link.write(markup, "")))).toBe(save(plain));
});

test("a banner refuses a link inside a link, either way round", () => {
  const Message = '<p><a href="/b">b</a></p>';
  expect(() => make("banner", { Link: "/a", Message })).toThrow("cannot hold another");
  expect(() => make("banner", { Message, Link: "/a" })).toThrow("cannot hold another");
});

test("the shop lists the SKUs that were chosen, whatever they hold", () => {
  const values = ['A"<1>', "B|`^[&lt;", "C,}}"];
  const item = make("products", { "Products to show": writeChoice({ by: "sku", values }) });
  const [widget] = findElements(shown(item), ({ tagName }) => tagName === "widget");
  expect(decodeConditions(getAttribute(widget, "conditions_encoded"), {})).toEqual({
    all: [{ skus: values }],
  });
  expect(getAttribute(widget, "sort_order")).toBe("position_by_sku");
});

test("the address of a video's page becomes that of its player", () => {
  const item = make("video", { "Video address": "https://www.youtube.com/watch?t=1&v=abc-1" });
  expect(getAttribute(part(item, "video"), "src")).toBe("https://www.youtube.com/embed/abc-1");
});

test("text with a stray closing tag stays inside its content type", () => {
  expect(readPage(save(make("text", { Text: "a</div>b<div>c" })), types).items).toHaveLength(1);
});
