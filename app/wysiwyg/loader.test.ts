import { expect, test, vi } from "vitest";
import { getAttribute } from "./html/nodes";
import { WysiwygLoader } from "./loader";

function setUp(wysiwyg?) {
  const warn = vi.fn();
  const config = {
    shop: { url: "https://shop.test/en" },
    settings: { mediaDir: "/none" },
    wysiwyg,
  };
  return { warn, loader: new WysiwygLoader({ config, services: { logger: { warn } } }) };
}

/** `<x-part id="a" />` includes `parts.a`. */
function withParts(parts) {
  const { loader, warn } = setUp();
  loader.registerWysiwygType("Parts", [], {
    hasData: ({ tagName }) => tagName === "x-part",
    async include(node) {
      const id = getAttribute(node, "id");
      return { label: `part ${id}`, html: parts(id) };
    },
  });
  return { warn, parse: (html) => loader.parse(html, "Parts") };
}

const treeOf = (content) => content.childNodes[0].children;

test("blank content is null, and an unknown type is named", async () => {
  const { loader } = setUp();
  expect(await loader.parse(" \n")).toBeNull();
  await expect(loader.parse("a", "Nope")).rejects.toThrow(/"Nope" is not.*DefaultWysiwyg/);
});

test("the same content is parsed once, across requests", async () => {
  const first = await setUp().loader.parse("<p>Cached</p>");
  expect(treeOf(await setUp().loader.parse("<p>Cached</p>"))).toBe(treeOf(first));
});

test("the cache heeds shortcodes, node types and settings", async () => {
  const html = '[who]<x-y></x-y><iframe src="https://films.test/"></iframe>';
  async function parse(who, wysiwyg?, nodeType?) {
    const { loader } = setUp(wysiwyg);
    loader.registerWysiwygType("Custom", [{ regex: /\[who\]/g, replacement: () => who }]);
    if (nodeType) loader.registerNodeType("x-y", nodeType);
    return loader.parse(html, "Custom");
  }
  expect(treeOf(await parse("Ada"))).toMatchObject(["Ada", { tag: "x-y" }]);
  expect(treeOf(await parse("Bob<script>x</script>"))).toMatchObject(["Bob", { tag: "x-y" }]);
  expect(treeOf(await parse("Ada", { iframeHosts: ["films.test"] }))).toHaveLength(3);
  expect((await parse("Ada", undefined, "XY")).data).toMatchObject([{ __typename: "XY" }]);
});

test("a wrong setting is named", async () => {
  const { loader } = setUp({ iframeHosts: ["https://films.test/"] });
  await expect(loader.parse("a")).rejects.toThrow("wysiwyg.iframeHosts must be a list of hosts");
});

test("content past a limit is refused, with the limit", async () => {
  const { loader } = setUp();
  await expect(loader.parse("é".repeat(3_000_000))).rejects.toThrow(
    "5.8 MB, and the limit is 5 MB",
  );
  await expect(loader.parse("<div>".repeat(201))).rejects.toThrow("more than 200 levels");
  await expect(loader.parse("<p>".repeat(200_001))).rejects.toThrow("200,000 elements");
  await expect(loader.parse("<br>".repeat(200_001))).rejects.toThrow("200,000 elements");
  expect(await loader.parse("<div>".repeat(200))).not.toBeNull();
});

test("a long tag that is never closed is not copied without end", async () => {
  const copied = (times) => `<p><b title="${"a".repeat(100_000)}">${"<p>a".repeat(times)}`;
  await expect(setUp().loader.parse(copied(5000))).rejects.toThrow("10 MB of attributes");
  const { parse } = withParts(() => copied(30));
  expect((await parse('<x-part id="a" />'.repeat(20))).childNodes).toHaveLength(3);
});

test("includes stop at 5 levels, and at 100 in all", async () => {
  const deep = withParts((id) => `<x-part id="${id}a" />`);
  expect((await deep.parse('<x-part id="a" />')).childNodes).toHaveLength(6);
  const wide = withParts((id) => `<x-part id="${id}a" />`.repeat(50));
  expect((await wide.parse('<x-part id="a" />')).childNodes).toHaveLength(101);
});

test("includes stop once the page has 200,000 elements", async () => {
  const { parse, warn } = withParts(() => "<br>".repeat(50_000));
  expect((await parse('<x-part id="a" />'.repeat(20))).childNodes).toHaveLength(5);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("too many elements")]]);
});

test("an include that fails is logged once, and the rest is kept", async () => {
  const { parse, warn } = withParts((id) => (id === "deep" ? "<div>".repeat(300) : "Fine"));
  const html = '<x-part id="deep" /><x-part id="fine" />';
  await parse(html);
  expect((await parse(html)).childNodes[0].includes).toEqual({ 1: 1 });
  expect(warn.mock.calls).toEqual([[expect.stringContaining("200 levels")]]);
});

test("a fault is logged once for all requests, although each has a logger of its own", () => {
  const warn = vi.fn();
  const config = { settings: {} };
  for (const requestId of ["first", "second"])
    new WysiwygLoader({ config, services: { logger: { requestId, warn } } }).warn("A fault");
  expect(warn.mock.calls).toEqual([["Content: A fault"]]);
});
