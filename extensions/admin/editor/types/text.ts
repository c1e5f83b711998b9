import { element } from "../model/html";
import { CLASSIC, UNKNOWN } from "../model/item";
import { Markup } from "../model/markup";
import { html, responsiveStyle, style, text as textOf, wholeSource } from "./bindings";
import type { Field, TypeDefinition } from "./definition";
import { alignment, box, spacing, textColour } from "./style-fields";
import { BORDER, contentType, div } from "./template";

const LEVELS = Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`h${n}`, `Heading ${n}`]));

const backgroundColour: Field = {
  label: "Background colour",
  control: "colour",
  ...style("main", "background-color"),
};

const holdsMarkup = (markup: Markup): boolean => /<[a-z!]/i.test(markup.inner("main"));

export const wordsOf = (source: string): string =>
  new Markup(div({}, source.replaceAll("</", " </"))).text("main");

export const heading: TypeDefinition = {
  name: "heading",
  label: "Heading",
  template: element("h2", { ...contentType("heading"), style: BORDER }, "Your heading"),
  summary: (markup) => markup.text("main"),
  fields: {
    Content: [
      {
        label: "Text",
        control: "text",
        ...textOf("main"),
        applies: (markup) => !holdsMarkup(markup),
      },
      { label: "Text, as HTML", control: "code", ...html("main"), applies: holdsMarkup },
      {
        label: "Level",
        control: "select",
        options: LEVELS,
        read: (markup) => markup.tag("main"),
        write: (markup, tag) => markup.setTag("main", tag),
      },
      { label: "Size", control: "length", ...responsiveStyle("main", "font-size") },
      alignment(),
      textColour(),
    ],
    ...box(),
  },
};

export const text: TypeDefinition = {
  name: "text",
  label: "Text",
  template: div({ ...contentType("text"), style: BORDER }, "<p>Write something here.</p>"),
  summary: (markup) => wordsOf(markup.inner("main")),
  fields: {
    Content: [{ label: "Text", control: "richText", ...html("main") }, alignment(), textColour()],
    Background: [backgroundColour],
    ...box(),
  },
};

export const htmlCode: TypeDefinition = {
  name: "html",
  label: "HTML",
  standsAlone: true,
  template: div({ ...contentType("html"), style: BORDER }),
  fields: {
    Content: [
      {
        label: "HTML",
        control: "code",
        hint: "The shop leaves out scripts and form fields.",
        // It is stored escaped, but Magento's API may have decoded it.
        read: (markup) => (holdsMarkup(markup) ? markup.inner("main") : markup.text("main")),
        write(markup, value) {
          markup.setAttributes("main", { "data-decoded": undefined });
          markup.setText("main", value);
        },
      },
      alignment(),
    ],
    ...box(),
  },
};

export const classic: TypeDefinition = {
  name: CLASSIC,
  label: "Classic content",
  standsAlone: true,
  summary: (markup) => wordsOf(markup.source),
  fields: { Content: [{ label: "Text", control: "richText", ...wholeSource }] },
};

export const unknown: TypeDefinition = {
  name: UNKNOWN,
  label: "Other content",
  standsAlone: true,
  summary: (markup) => markup.attribute("main", "data-content-type"),
  fields: {
    Content: [
      {
        label: "HTML",
        control: "code",
        hint: "The editor has no fields for this type of content, and keeps it as it is.",
        ...wholeSource,
      },
    ],
    Spacing: spacing(),
  },
};
