import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenise } from "./tokenise";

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
])("%s names its file", (content) => {
  expect(directivesOf(content)).toEqual([["media", { url: "a b.jpg" }]]);
});

test("backslashes are literal, and entities are decoded", () => {
  expect(directivesOf('{{widget type="A\\B\\n" text="R&amp;D <b>\\"x\\"" count=3}}')).toEqual([
    ["widget", { type: "A\\B\\n", text: 'R&D <b>"x"', count: "3" }],
  ]);
});

test.each(["{{ name }}", "{{}}", "{{media", '{{media url="a"<p>Text</p><style>@media{a{b:c}}'])(
  "%s is text",
  (content) => {
    expect(tokenise(content)).toEqual([content]);
  },
);

test("whatever the source, the tokens give it back", () => {
  const piece = fc.constantFrom(..."{{ }} { } media url= \" ' \\ &quot; < é".split(" "), " ");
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
