import { GraphQLString } from "graphql";
import { expect, test } from "vitest";
import { Signer } from "../../../app/session/signer";
import { block, linked, mock, webLink } from "../../../tests/e2e/services/prismic-content";
import { imagePath, locateImage } from "../images";
import { DateTransformer } from "./date";
import { ImageTransformer } from "./image";
import { LinkTransformer } from "./link";
import { RichtextToWysiwygTransformer } from "./rich-text";
import { TitleTransformer } from "./title";

const signer = new Signer(undefined, "secret");
const shops = ["en", "fr"].map((id) => ({
  id,
  host: null,
  basePath: `/${id}`,
  url: `https://shop.example/${id}`,
}));
const context = {
  shop: shops[0],
  shops,
  imagePath: (url) => imagePath(url, new URL("http://127.0.0.1:1"), signer),
  documentPath: async () => null,
};
const richText = new RichtextToWysiwygTransformer({ parse: async (html) => html });

test.each([
  ["https://shop.example/en/mug.html?a=1#b", "/mug.html?a=1#b"],
  ["https://shop.example/en", "/"],
  ["https://shop.example/english", "/english"],
  ["http://localhost:4000/about", "/about"],
  ["http://localhost/fr/a", "https://shop.example/fr/a"],
  ["https://localhost//other.example", "/other.example"],
  ["/en//other.example", "/other.example"],
  ["https://localhost.other.example/a", "https://localhost.other.example/a"],
  ["https:///about", "/about"],
  ["https://#top", "#top"],
  ["www.other.example", "https://www.other.example/"],
  ["mailto:a@shop.example", "mailto:a@shop.example"],
  ["javascript:alert(1)", null],
])("the link %s becomes %s", async (url, expected) => {
  expect(await new LinkTransformer(["localhost"]).transform(webLink(url), context)).toBe(expected);
});

test("a date and a timestamp become dates", () => {
  const dates = ["2024-03-09", "2024-03-09T10:00:00+0100"].map((text) =>
    new DateTransformer().transform(text).toISOString(),
  );
  expect(dates).toEqual(["2024-03-09T00:00:00.000Z", "2024-03-09T09:00:00.000Z"]);
});

test("empty and missing fields leave a resolver nothing to trip on", async () => {
  const model = mock.model.image({ thumbnailNames: ["thumbnail"] });
  const empty = mock.value.image({ model, state: "empty" });
  const image = await new ImageTransformer().transform(empty, context);
  expect([GraphQLString.serialize(image), image.main.alt, image.thumbnail.alt]).toEqual([
    "",
    null,
    null,
  ]);
  expect(String(await new ImageTransformer().transform(undefined, context))).toBe("");
  expect(new TitleTransformer().transform(undefined).html).toBe("");
  expect(new DateTransformer().transform(null)).toBeNull();
  expect(await new LinkTransformer().transform({ link_type: "Any" }, context)).toBeNull();
  expect(await richText.transform([block("paragraph", "")], context)).toBeNull();
});

test("only Prismic's image hosts go through the proxy, with their crop", async () => {
  const path = await context.imagePath("https://images.prismic.io/a/b.png?auto=compress&w=5");
  const located = await locateImage(path.replace("/media/prismic/", ""), signer);
  expect(located).toBe("https://images.prismic.io/a/b.png?w=5");
  const other = "https://images.prismic.io.other.example/b.png";
  expect(await context.imagePath(other)).toBe(other);
});

test("a link to nowhere keeps its text, and an embed with no player becomes a link", async () => {
  const field = [
    linked("Gone", { link_type: "Document", id: "a", type: "broken_type", isBroken: true }),
    { type: "embed", oembed: { embed_url: 'https://a.example/"', title: "A <b>", html: null } },
    { type: "embed", oembed: { html: "<iframe></iframe>" } },
  ];
  expect(await richText.transform(field, context)).toBe(
    '<p>Gone</p><p><a href="https://a.example/&quot;">A &lt;b&gt;</a></p><div><iframe></iframe></div>',
  );
});

test("every kind of block that the mock makes is written out", async () => {
  const field = mock.value.richText({
    model: mock.model.richText({ withMultipleBlocks: true }),
    pattern: "long",
  });
  const html = await richText.transform(field, context);
  expect(field.length).toBeGreaterThan(3);
  for (const { text = "" } of field) expect(html).toContain(text);
  expect(html).not.toContain('src="https://images.unsplash.com');
});
