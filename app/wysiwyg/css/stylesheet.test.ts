import fc from "fast-check";
import postcss from "postcss";
import { expect, test } from "vitest";
import { createStyleReader } from "./declarations";
import { safeStylesheet } from "./stylesheet";

const policy = { origins: [], iframeHosts: [] };
const clean = (css, media?) => safeStylesheet(css, policy, media);

test.each([
  ["p, .a > b", "#html-body p,#html-body .a > b"],
  ['a:not([href$="(1), a" i], .md\\:b)', '#html-body a:not([href$="(1), a" i], .md\\:b)'],
  ["li:nth-child(2n + 1)::before", "#html-body li:nth-child(2n + 1)::before"],
  ["body p", "#html-body p"],
  ["html body, :root", "#html-body,#html-body"],
  ["body.home > p", "#html-body.home > p"],
  ["#html-body [data-pb-style=61A]", '#html-body [data-pb-style="61A"]'],
  ["#html-body [data-pb-style=61A] a", '#html-body [data-pb-style="61A"] a'],
  ["#html-body ~ footer, + a, body:hover + a, p", "#html-body p"],
])("the selector %s becomes %s", (selector, expected) => {
  expect(clean(`${selector}{color:red}`)).toBe(`${expected}{color:red}`);
});

test.each([
  '@import "https://other.test/a.css";',
  "@font-face{font-family:Arial;src:url(/a.woff)}",
  'p:is([a="\n]), footer, a:is([b=" \n]){color:red}',
  'p:is(url(a"b)), footer, a:is(url(c"d)){color:red}',
  'p:is(\\75rl([a="), footer, a:is("])){color:red}',
  "@media )print({p{color:red}}",
  "p{body:has(&){color:red}}",
  "p{background:url(javascript:x)}",
  "p{width:expression(x);behavior:url(/a.htc)}",
  "p{background:\\75rl(javascript:x)}",
])("%s is left out", (css) => {
  expect(clean(css)).toBe("");
});

test("a broken rule costs only itself", () => {
  expect(clean("a{color red;top:0} b{color:blue")).toBe(
    "#html-body a{top:0}#html-body b{color:blue}",
  );
});

test("thousands of missing semicolons cost only their declaration", () => {
  expect(clean(`a{${"b:c ".repeat(20_000)};top:0}`)).toBe("#html-body a{top:0}");
});

test("media queries stay, that of the element included", () => {
  expect(clean("@media (width < 600px){p{top:0!important}}", "print")).toBe(
    "@media print{@media (width < 600px){#html-body p{top:0!important}}}",
  );
});

test("an animation cannot replace one of the page's", () => {
  expect(clean("@keyframes spin{to{rotate:1turn}} p{animation:spin 1s}")).toMatch(
    /^@keyframes (spin-\w{8})\{to\{rotate:1turn\}\}#html-body p\{animation:\1 1s\}$/,
  );
});

test("a style attribute becomes an object, with its images on the proxy", () => {
  const css = "COLOR: red !important; -webkit-line-clamp: 2; --a: 1; background: url(/media/a.jpg)";
  expect(createStyleReader(policy)(css)).toEqual({
    color: "red",
    WebkitLineClamp: "2",
    "--a": "1",
    background: 'url("/media/a.jpg?format=content")',
  });
});

test("whatever the source, every rule is under the root and nothing ends the element", () => {
  const fragment = fc.constantFrom(
    ..."{ } ; , \" ' ( ) [ ] \\ /* */ ~ + > & : a body #html-body url( </style> \\7d".split(" "),
    " ",
    "\n",
    "@media ",
    ":not(",
    "color:red",
  );
  const junk = fc.array(fragment, { maxLength: 5 }).map((parts) => parts.join(""));
  const rule = fc
    .tuple(junk, junk, junk)
    .map(([before, after, value]) => `${before}p${after}{top:0;content:"${value}" ${value}}`);
  fc.assert(
    fc.property(fc.array(rule, { maxLength: 3 }), (rules) => {
      const css = clean(rules.join(""));
      expect(css).not.toContain("</");
      postcss.parse(css).walkRules(({ selectors }) => {
        for (const selector of selectors) expect(selector).toMatch(/^#html-body(?![\w-]|\s*[~+])/);
      });
    }),
    { seed: 20_262, numRuns: 3000 },
  );
});
