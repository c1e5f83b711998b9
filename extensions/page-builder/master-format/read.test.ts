import { findElements, getAttribute, textOf } from "devanture/wysiwyg";
import { serialize } from "parse5";
import { expect, test, vi } from "vitest";
import { readMagentoContent } from "./read";

const policy = { origins: [], iframeHosts: ["player.vimeo.com"] };
const variables = { "general/store_information/name": "R&D <Shop>" };

const read = (source, warn = () => {}) =>
  readMagentoContent(source, { policy, warn, variables, shopUrl: "https://shop.test/en" });

const html = (source) => serialize(read(source));

function backgroundOf(attributes) {
  const [element] = read(`<div ${attributes}></div>`).childNodes;
  return JSON.parse(getAttribute(element, "data-pb-background") ?? "null");
}

test.each([
  ['{{media url="/a/é (1).jpg"}}', "/media/a/%C3%A9%20%281%29.jpg"],
  ['{{store url="about-us/" _query_a="b c"}}', "https://shop.test/en/about-us?a=b+c"],
  ['{{store direct_url="a.html"}}', "https://shop.test/en/a.html"],
  ['{{view url="Acme_Theme::images/a.png"}}', "/Acme_Theme/images/a.png"],
  ['{{config path="web/unsecure/base_url"}}', "https://shop.test/en/"],
  ['{{config path="general/store_information/name"}}', "R&amp;D &lt;Shop&gt;"],
  ['{{block id="a"}}', '<widget type="Magento\\Cms\\Block\\Widget\\Block" block_id="a"></widget>'],
])("%s gives %s", (directive, expected) => {
  expect(html(directive)).toBe(expected);
});

test("any other directive is removed, and logged", () => {
  const warn = vi.fn();
  const source = 'a{{category key="x"}}{{config path="constructor"}}{{/if}}b';
  expect(serialize(read(source, warn))).toBe("ab");
  expect(warn).toHaveBeenCalledTimes(3);
});

test("a directive inside a widget is resolved or removed, and never shown", () => {
  const warn = vi.fn();
  const title = '{{config path="general/store_information/name"}}{{category key="garden"}}';
  const document = read(`<p>Before</p>{{widget type="A" title="At ${title}" count="2"}}`, warn);
  const [widget] = findElements(document, ({ tagName }) => tagName === "widget");
  expect(serialize(document)).toMatch(/^<p>Before<\/p><widget .*><\/widget>$/);
  expect(getAttribute(widget, "title")).toBe("At R&D <Shop>");
  expect(getAttribute(widget, "count")).toBe("2");
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('{{category key="garden"}}'));
});

test("an html body gives the same markup, escaped or already decoded", () => {
  const markup = '<img src="/media/a.jpg"> &lt;b&gt;';
  const bodies = [
    '<div data-content-type="html">&lt;img src="{{media url=&quot;a.jpg&quot;}}"&gt; &amp;lt;b&amp;gt;</div>',
    `<div data-content-type="html">${markup}</div>`,
    `<div data-content-type="html" data-decoded="true">${markup}</div>`,
  ];
  for (const body of bodies) expect(serialize(read(body).childNodes[0])).toBe(markup);
});

test("a body that says it is decoded is not decoded again", () => {
  const source = '<div data-content-type="html" data-decoded="true">&lt;b&gt;</div>';
  expect(html(source)).toBe(source);
});

test("what is hidden at every width is left out, and the rest is left to CSS", () => {
  const rule = (id, display) => `#html-body [data-pb-style=${id}]{display:${display}}`;
  const text = (id, more = "") =>
    `<p data-content-type="text" data-pb-style="${id}" ${more}>${id}</p>`;
  const source = `<style>${rule("A", "none")}${rule("B", "none")}
    @media (max-width: 767px){${rule("B", "block")}${rule("C", "none")}}</style>
    ${text("A")}${text("B")}${text("C")}${text("D", 'style="margin:0;display: none;"')}`;
  const kept = findElements(read(source), ({ tagName }) => tagName === "p");
  expect(kept.map(textOf)).toEqual(["B", "C"]);
});

test.each([
  'data-background-images="{\\&quot;desktop_image\\&quot;:\\&quot;{{media url=a.jpg}}\\&quot;}"',
  `data-background-images='{\\"desktop_image\\":\\"https://backend.test/media/.renditions/a.jpg\\"}'`,
])("%s is a background", (attribute) => {
  expect(backgroundOf(attribute)).toEqual({ desktopImage: "/media/a.jpg" });
});

test.each([
  'data-background-images="{broken"',
  `data-background-images='{"desktop_image":"javascript:x"}'`,
  'data-background-images="{}" data-background-type="video" data-video-src="https://other.test/1"',
  `data-pb-background='{"video":{"embedded":true,"src":"https://other.test/1"}}'`,
])("%s is no background", (attributes) => {
  expect(backgroundOf(attributes)).toBeNull();
});

test("a video background can be a file, and have parallax", () => {
  const attributes = `data-background-images="{}" data-background-type="video" data-video-loop="true"
    data-video-src="mp4:{{media url=a.mp4}}" data-enable-parallax="1" data-parallax-speed="0.2"`;
  expect(backgroundOf(attributes)).toEqual({
    video: { embedded: false, src: "/media/a.mp4", loop: true },
    parallax: { speed: 0.2 },
  });
});

test("a link to a product loses the backend's host, and a plain link keeps its own", () => {
  const link = (kind, href) => `<a data-link-type="${kind}" href="${href}"></a>`;
  const url = "https://backend.test/a.html";
  expect(html(link("product", url) + link("default", url))).toBe(
    link("product", "/a.html") + link("default", url),
  );
});

const htmlType = (body) => `<div data-content-type="html">${body.replaceAll("<", "&lt;")}</div>`;

test("an escaped body that is too deep is logged, and the rest is kept", () => {
  const warn = vi.fn();
  const source = `<p>a</p>${htmlType("<div>".repeat(250))}<p>b</p>`;
  expect(serialize(read(source, warn))).toBe("<p>a</p><p>b</p>");
  expect(warn.mock.calls).toEqual([[expect.stringContaining("200 levels")]]);
});

test("the escaped bodies that take a document past its limit on elements are left out", () => {
  // Each paragraph opens the hundred unclosed tags again.
  const unclosed = Array.from({ length: 100 }, (_, id) => `<b id=${id}>`).join("");
  const body = htmlType(`<p>${unclosed}${"<p>a".repeat(700)}`);
  const warn = vi.fn();
  const { childNodes } = read(`${body.repeat(4)}<p>End</p>`, warn);
  expect(childNodes.map(({ nodeName }) => nodeName)).toEqual(["div", "div", "p"]);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("200,000 elements"));
});

test("a row or a slider on a tag that cannot be one is plain markup", () => {
  expect(html('<p><span data-content-type="slider">a</span></p>')).toBe("<p><span>a</span></p>");
});
