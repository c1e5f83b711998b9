import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenise, withoutDirectives } from "./tokenise";

const directivesOf = (content) =>
  tokenise(content)
    .filter((token) => typeof token !== "string")
    .map(({ name, params }) => [name, Object.fromEntries(params)]);

const settings = { seed: 20_263, numRuns: 2000 };

test.each([
  '<img src="{{media url="a b.jpg"}}">',
  "{{media url='a b.jpg' }}",
  "{{MEDIA url=a b.jpg}}",
  "{{media url=&quot;a b.jpg&quot;}}",
  '{\\"image\\":\\"{{media url=\\"a b.jpg\\"}}\\"}',
  '{{{media\nurl="a b.jpg"}}}',
  "{{media url=&amp;quot;a b.jpg&amp;quot;}}",
  '{{ media&nbsp;url="a b.jpg" }}',
  "&#123;&#123;media url=&#34;a b.jpg&#34;&#125;&#125;",
  '<img src="{{media url="a b.jpg"}" alt="A">',
])("%s names its file", (content) => {
  expect(directivesOf(content)).toEqual([["media", { url: "a b.jpg" }]]);
});

test("backslashes are literal, and entities are decoded", () => {
  expect(directivesOf('{{widget type="A\\B\\n" text="R&amp;D <b>\\"x\\"" count=3}}')).toEqual([
    ["widget", { type: "A\\B\\n", text: 'R&D <b>"x"', count: "3" }],
  ]);
});

test.each([
  '{{widget a="x{{category key="garden"}}y" b="2"}}',
  "{{widget a=&quot;{{a b=&quot;{{c d='e'}}&quot;}}&quot;}}",
  '{{widget data="{"a":{"b":1}}" b="2"}}',
  '{{widget title=":-}" b="2"}}',
  '{{widget title=":-{" b="2"}}',
  '{{trans "Hello <b>%name</b>" name=$customer.name}}',
  '{{widget type="A\\B" title="One brace"}',
  '{{widget type="A\\B" count=3',
  '{{acme type="Cut sho',
  '&lbrace;&lbrace;widget type="A"}}',
])("leaves no piece of %s in the text", (directive) => {
  const after = '</p><p class="a">B</p><style>@media{a{b:c}}</style>';
  expect(withoutDirectives(`<p>A${directive}${after}`)).toBe(`<p>A ${after}`);
});

test("keeps the words that follow an unclosed directive, and the next directive", () => {
  expect(withoutDirectives('{{store url="a" Call {{config path="b"}} today')).toBe(
    "  Call   today",
  );
});

test("a nested directive is part of its parameter, unless it is expanded", () => {
  const content = '{{widget a="1 {{config path="b"}}" c="2"}}';
  expect(directivesOf(content)).toEqual([["widget", { a: '1 {{config path="b"}}', c: "2" }]]);
  const [{ params }] = tokenise(content, (nested) => `${nested.params.get("path")}&amp;`);
  expect(params.get("a")).toBe("1 b&");
});

test.each([
  "{{ name }}",
  "{{}}",
  "{{media",
  "&#123;&#123;own words}}",
  '<img src="{{media url="a" alt="B">',
])("%s is text", (content) => {
  expect(tokenise(content)).toEqual([content]);
});

test("whatever the source, the tokens give it back", () => {
  const piece = fc.constantFrom(
    ..."{{ }} { } &#123; media url= \" ' \\ &quot; < é".split(" "),
    " ",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: "max" }), (pieces) => {
      const tokens = tokenise(pieces.join(""));
      expect(tokens.map((token) => token.source ?? token).join("")).toBe(pieces.join(""));
    }),
    settings,
  );
});

test("parameters are read back as they were written, whatever surrounds them", () => {
  const params = fc.dictionary(
    fc.stringMatching(/^[a-z][a-z_]{0,8}$/),
    fc.stringMatching(/^([\w =<>/|`^[\]é\\-]{0,20}\w)?$/),
    { noNullPrototype: true },
  );
  const around = fc.stringMatching(/^[a-z <>"'={]{0,12}$/);
  const quote = fc.constantFrom('"', "'", "&quot;");
  fc.assert(
    fc.property(params, quote, around, around, (given, mark, before, after) => {
      const written = Object.entries(given).map(([key, value]) => ` ${key}=${mark}${value}${mark}`);
      const content = `${before}{{widget${written.join("")}}}${after}`;
      expect(directivesOf(content)).toEqual([["widget", given]]);
    }),
    settings,
  );
});
