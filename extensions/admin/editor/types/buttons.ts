import { isHidden } from "../model/hidden";
import { element } from "../model/html";
import { andThen, attribute, onPart, style, text, type Part } from "./bindings";
import type { Field, TypeDefinition } from "./definition";
import { linkFields, linkPart } from "./link-fields";
import { alignment, box, textColour } from "./style-fields";
import { BORDER, contentType, div } from "./template";

const VARIANT = /\bpagebuilder-button-(primary|secondary|link)\b/;

export const buttonStyle = (part: Part): Field => ({
  label: "Button style",
  control: "select",
  options: { primary: "Primary", secondary: "Secondary", link: "Link" },
  ...onPart(
    part,
    (markup, at) => VARIANT.exec(markup.attribute(at, "class"))?.[1] ?? "",
    (markup, at, variant) => markup.swapClass(at, VARIANT, `pagebuilder-button-${variant}`),
  ),
});

const BUTTON = div(
  { ...contentType("button-item"), style: "display: inline-block;" },
  div(
    { class: "pagebuilder-button-primary", "data-element": "empty_link" },
    element("span", { "data-element": "link_text" }, "Shop now"),
  ),
);

export const buttons: TypeDefinition = {
  name: "buttons",
  label: "Buttons",
  slot: { parts: ["main"], only: ["button-item"] },
  template: div(
    { ...contentType("buttons", "inline"), "data-same-width": "false", style: BORDER },
    BUTTON,
  ),
  fields: {
    Layout: [
      {
        label: "Arrangement",
        control: "select",
        options: { inline: "Side by side", stacked: "Stacked" },
        ...andThen(attribute("main", "data-appearance"), (markup, appearance) => {
          const isStacked = appearance === "stacked";
          markup.setStyles("main", { "flex-direction": isStacked ? "column" : "" });
          if (!isHidden(markup)) markup.setStyles("main", { display: isStacked ? "flex" : "" });
        }),
      },
      alignment(),
      { label: "All the same width", control: "toggle", ...attribute("main", "data-same-width") },
    ],
    ...box(),
  },
};

export const buttonItem: TypeDefinition = {
  name: "button-item",
  label: "Button",
  isPart: true,
  template: BUTTON,
  summary: (markup) => markup.text("link_text"),
  fields: {
    Content: [
      { label: "Button text", control: "text", ...text("link_text") },
      buttonStyle(linkPart),
      ...linkFields(),
    ],
    Colours: [
      textColour(linkPart),
      { label: "Background colour", control: "colour", ...style(linkPart, "background-color") },
    ],
    ...box(linkPart),
  },
};
