import { createMockFactory } from "@prismicio/mock";

export const mock = createMockFactory({ seed: "devanture" });
const { model, value } = mock;

const image = model.image({ thumbnailNames: ["thumbnail"] });
const richText = model.richText();

const FIELDS = {
  homepage: { title: model.title(), image, text: richText, lastUpdate: model.date() },
  article: { uid: model.uid(), title: richText, content: richText },
  faq: { question: model.keyText(), answer: richText, link: model.link() },
  category: { uid: model.uid(), parent: model.contentRelationship() },
  album: { url: model.keyText(), category: model.contentRelationship() },
};

export const block = (type: string, text: string, spans: object[] = []) => ({ type, text, spans });
export const heading = (text: string) => [block("heading1", text)];
export const paragraph = (text: string) => [block("paragraph", text)];
export const webLink = (url: string) => ({
  ...value.link({ type: "Web" }),
  url,
  target: undefined,
});
export const linkTo = (document) => value.contentRelationship({ linkableDocuments: [document] });

/** A paragraph that is one link. */
export const linked = (text: string, data: object) =>
  block("paragraph", text, [{ type: "hyperlink", start: 0, end: text.length, data }]);

let count = 0;

/** A document as @prismicio/mock makes it, but for the given fields. Rich text is always given. */
export function documentOf(type: keyof typeof FIELDS, data: object, header: object = {}) {
  const made = value.document({ model: model.customType({ id: type, fields: FIELDS[type] }) });
  return {
    ...made,
    id: `doc${++count}`,
    lang: "en-us",
    last_publication_date: `${new Date(Date.UTC(2024, 0, 1, 0, count)).toISOString().slice(0, 19)}+0000`,
    ...header,
    data: { ...made.data, ...data },
  };
}

/** The mock's own images are on an outside host, so each is moved to the stand-in. */
export function photoAt(origin: string) {
  const made = value.image({ model: image });
  const url = `${origin}/acme/Zx1_flag.png?auto=format,compress`;
  return {
    ...made,
    url,
    alt: "A red and blue flag",
    dimensions: { width: 800, height: 400 },
    thumbnail: {
      ...made.thumbnail,
      url: `${url}&rect=400,0,400,400&w=100&h=100`,
      alt: "Its blue half",
      dimensions: { width: 100, height: 100 },
    },
  };
}

export function editorialContent(origin: string) {
  const { thumbnail: _thumbnail, ...photo } = photoAt(origin);
  const article = (uid: string, title: string, content: object[], header = {}) =>
    documentOf("article", { title: heading(title), content }, { uid, ...header });
  const care = article(
    "linen-care",
    "Caring for linen",
    [
      block("paragraph", "Wash it cold.", [{ type: "strong", start: 8, end: 12 }]),
      block("paragraph", '<script>alert(1)</script> {{config path="web/url"}}'),
      { type: "image", ...photo },
    ],
    { formerUids: ["washing"] },
  );
  const homepage = (title: string, text: object[], lang: string) =>
    documentOf(
      "homepage",
      { title: heading(title), image: photoAt(origin), text, lastUpdate: "2024-03-09" },
      { lang },
    );
  const faq = (question: string, answer: object[], link: object = { link_type: "Any" }) =>
    documentOf("faq", { question, answer, link });

  return [
    homepage("Linen & more", [linked("How to care for it", linkTo(care))], "en-us"),
    homepage("Le lin", paragraph("Tissé en Normandie."), "fr-fr"),
    care,
    article("entretien", "Entretenir le lin", paragraph("Lavez à froid."), { lang: "fr-fr" }),
    ...Array.from({ length: 120 }, (_, n) => article(`note-${n}`, `Note ${n}`, paragraph("Soon."))),
    faq(
      "Do you ship abroad?",
      [linked("See the notes", webLink("https://staging.example.com/journal/note-1"))],
      webLink("https://staging.example.com/en/search?q=mug"),
    ),
    faq("Who carries parcels?", paragraph("The post."), webLink("https://carrier.example/track")),
    ...Array.from({ length: 10 }, (_, n) => faq(`Question ${n}`, paragraph(`Answer ${n}`))),
  ];
}
