import fc from "fast-check";
import { parseFragment } from "parse5";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { createElement, findElements, isElement } from "../html/nodes";
import { parseHtml } from "../html/parse";
import { Document } from "../react/Document";
import { sanitise } from "./sanitise";

const policy = { origins: ["https://shop.test"], iframeHosts: ["films.test"] };

const clean = (html) => sanitise(parseHtml(html), { policy, warn() {} });

function render(html) {
  const documents = [{ ...clean(html), includes: {} }];
  const renderer = { documents, data: new Map(), componentFor() {} };
  const markup = renderToStaticMarkup(<Document renderer={renderer} index={0} />);
  return markup.replace(/^(<link [^>]*>)*<div id="\w+">|<\/div>$/g, "");
}

test.each([
  ["<p>a<script>alert(1)</script>b</p>", "<p>ab</p>"],
  ['<b onclick="alert(1)" OnMouseOver=x class="c">a</b>', '<b class="c">a</b>'],
  ['<a href="javascript:alert(1)">a</a>', "<a>a</a>"],
  ['<a href=" jAva&#x09;script&colon;alert(1)">a</a>', "<a>a</a>"],
  ['<a href="data:text/html,x">a</a>', "<a>a</a>"],
  ['<iframe src="https://other.test/1"></iframe>', ""],
  ['<iframe src="https://films.test@other.test/"></iframe>', ""],
  [
    '<iframe src="//films.test/1" srcdoc="x"></iframe>',
    '<iframe src="https://films.test/1"></iframe>',
  ],
  ['<form action="/x">Name <input name="a"></form>', "<div>Name </div>"],
  ['<svg><use href="https://other.test/#a"/><set/><foreignObject><p>a', "<svg><use></use></svg>"],
  ['<p id="devanture-handoff">a</p><p id="care">b</p>', '<p>a</p><p id="care">b</p>'],
  ['<base href="https://other.test"><meta http-equiv="refresh" content="0">a', "a"],
])("%s becomes %j", (html, expected) => {
  expect(render(html)).toBe(expected);
});

test.each([
  '<svg viewBox="0 0 9 9"><title>Leaf</title><path d="M0 0h9" stroke-width="2"></path></svg>',
  '<table><tbody><tr><td colSpan="2" style="color:red">a</td></tr></tbody></table>',
  '<a href="mailto:a@shop.test">&lt;a&gt;</a>',
])("%s survives", (html) => {
  expect(render(html)).toBe(html);
});

test.each([
  ["https://shop.test/en/a?b#c", "/en/a?b#c"],
  ["https://shop.test//other.test", "/other.test"],
  ["about-us", "/about-us"],
  ["www.other.test", "https://www.other.test"],
])("a link to %s leads to %s", (href, expected) => {
  expect(render(`<a href="${href}"></a>`)).toBe(`<a href="${expected}"></a>`);
});

test("malformed HTML is repaired as a browser would", () => {
  expect(render("<b>a<i>b</b>c</i><table>d<td>e")).toBe(
    "<b>a<i>b</i></b><i>c</i>d<table><tbody><tr><td>e</td></tr></tbody></table>",
  );
});

test("a self-closing custom tag does not swallow what follows it", () => {
  expect(clean('<product-name sku="X" onclick="x" data="y" /> is back').children).toEqual([
    { tag: "product-name", props: { sku: "X" }, children: [], custom: true },
    " is back",
  ]);
});

test("capitals in a name take no attribute past the checks", () => {
  const widget = createElement("widget", {
    dangerouslySetInnerHTML: "x",
    sTYLE: "x",
    iD: "x",
    oNclick: "x",
    hRef: "javascript:x",
    showTitle: "1",
  });
  const { children } = sanitise(createElement("div", {}, [widget]), { policy, warn() {} });
  expect(children).toEqual([
    { tag: "widget", props: { showTitle: "1" }, children: [], custom: true },
  ]);
});

describe("whatever the source", () => {
  const names =
    `p div a b li ul dd h1 h2 table tr td caption colgroup col button form object marquee
    svg math mi title desc foreignObject use style script noscript template select option textarea
    iframe img video source ruby rt pre xmp my-tag`.split(/\s+/);
  const attribute = fc
    .tuple(
      fc.constantFrom(
        "href",
        "src",
        "xlink:href",
        "poster",
        "srcset",
        "onerror",
        "srcdoc",
        "style",
      ),
      fc.constantFrom("javascript:x", " JaVa\tscript:x", "&#106;avascript:x", "vbscript:x", "/a"),
    )
    .map(([name, value]) => ` ${name}="${value}"`);
  const name = fc.constantFrom(...names);
  const piece = fc.oneof(
    fc
      .tuple(name, fc.array(attribute, { maxLength: 2 }))
      .map(([tag, all]) => `<${tag}${all.join("")}>`),
    name.map((tag) => `<${tag}>`),
    name.chain((tag) => fc.constantFrom(`</${tag}>`, `<${tag}/>`)),
    fc.constantFrom("text", " ", "<!--", "-->", "<![CDATA[", '"', "&lt;script&gt;", "a{color:red}"),
  );
  const source = fc.array(piece, { maxLength: 30, size: "max" }).map((pieces) => pieces.join(""));
  const settings = { seed: 20_261, numRuns: 3000 };
  const asBrowserReads = (html) => parseFragment(createElement("div", {}), html, {});

  test("the page holds nothing that runs", () => {
    fc.assert(
      fc.property(source, (html) => {
        for (const { tagName, attrs } of findElements(asBrowserReads(render(html)), () => true)) {
          expect(tagName).not.toMatch(/^(script|iframe|object|form|math|foreignObject|template)$/);
          for (const each of attrs) {
            expect(each.name).not.toMatch(/^on|srcdoc/);
            expect(each.value).not.toMatch(/script:/i);
          }
        }
      }),
      settings,
    );
  });

  test("a browser reads back the tree that React has", () => {
    const ours = (nodes = []) =>
      nodes.flatMap((node) => {
        if (typeof node === "string") return [];
        return node.custom ? ours(node.children) : [[node.tag, ours(node.children)]];
      });
    const theirs = ({ childNodes }) =>
      childNodes
        .filter((node) => isElement(node) && node.tagName !== "style")
        .map((node) => [node.tagName, theirs(node)]);
    fc.assert(
      fc.property(source, (html) => {
        expect(theirs(asBrowserReads(render(html)))).toEqual(ours(clean(html).children));
      }),
      settings,
    );
  });
});
