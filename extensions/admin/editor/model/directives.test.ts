import { expect, test } from "vitest";
import { setWidgetParams } from "../types/bindings";
import { createRegistry } from "../types/registry";
import { addressOf, findDirective, widget } from "./directives";
import { edit } from "./item";
import { readPage } from "./read";
import { writePage } from "./write";

test("shows a lone store directive as its path, and any other address as it is", () => {
  expect(addressOf("{{store url='lamps.html'}}")).toBe("/lamps.html");
  expect(addressOf('{{store direct_url="/about-us"}}')).toBe("/about-us");
  for (const href of ["", "/a", "{{store url='a'}}#b", "{{store url='a' _query_b='c'}}"]) {
    expect(addressOf(href)).toBe(href);
  }
});

test("keeps a nested directive as it is when another parameter of its widget changes", () => {
  const list = (count) =>
    `<div data-content-type="products">{{widget products_count="${count}" conditions_encoded="^[\`value\`:\`{{category key="garden"}}\`^]"}}</div>`;
  const page = readPage(list(2), createRegistry());
  expect(writePage(page)).toBe(list(2));
  const changed = edit(page.items[0], (markup) => setWidgetParams(markup, { products_count: "3" }));
  expect(writePage({ ...page, items: [changed] })).toBe(list(3));
});

test("writes a merchant's own braces in a parameter as text", () => {
  const written = widget({ title: "{{new}} }}" });
  expect(written).toContain("&#123;&#123;new");
  expect(findDirective(written, "widget").params.get("title")).toBe("{{new}} }}");
});
