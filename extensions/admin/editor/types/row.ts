import { isHidden, setHidden } from "../model/hidden";
import { SLOT } from "../model/item";
import type { Markup } from "../model/markup";
import { background, videoBackground } from "./background-fields";
import { attribute } from "./bindings";
import type { TypeDefinition } from "./definition";
import { alignment, box, minHeight, textColour, verticalAlignment } from "./style-fields";
import { BORDER, COVER, NO_IMAGES, STACK, contentType, div } from "./template";

const isContained = (markup: Markup): boolean =>
  !markup.attribute("main", "data-appearance").startsWith("full-") && markup.has("inner");

const surface = (markup: Markup): string => (isContained(markup) ? "inner" : "main");

/** The background and the styles move between `main` and `inner`. */
function setAppearance(markup: Markup, appearance: string): void {
  const hidden = isHidden(markup);
  setHidden(markup, false);
  const own = contentType("row", appearance);
  const all = { ...markup.attributes("main"), ...markup.attributes(surface(markup)) };
  const [veil = ""] = markup.outers(".video-overlay");
  if (appearance === "contained") {
    const inner = { ...all, "data-element": "inner" };
    const unnamed = { "data-content-type": undefined, "data-appearance": undefined };
    markup.source = div(own, div({ ...inner, ...unnamed }, veil, SLOT));
  } else {
    const inner = div({ class: "row-full-width-inner", "data-element": "inner" }, SLOT);
    markup.source = div({ ...all, ...own }, veil, appearance === "full-width" ? inner : SLOT);
  }
  setHidden(markup, hidden);
}

export const row: TypeDefinition = {
  name: "row",
  label: "Row",
  standsAlone: true,
  slot: { parts: ["inner", "main"] },
  template: div(
    contentType("row", "contained"),
    div({
      "data-enable-parallax": "0",
      "data-parallax-speed": "0.5",
      ...NO_IMAGES,
      "data-background-type": "image",
      "data-element": "inner",
      style: `${STACK} ${COVER} ${BORDER} margin: 0px; padding: 24px 0px;`,
    }),
  ),
  fields: {
    Layout: [
      {
        label: "Width",
        control: "select",
        options: {
          contained: "Contained",
          "full-width": "Full-width background",
          "full-bleed": "Full-width content",
        },
        ...attribute("main", "data-appearance"),
        write: setAppearance,
      },
      minHeight(surface),
      alignment(surface),
      verticalAlignment(surface),
      textColour(surface),
    ],
    Background: [
      ...background(surface),
      {
        label: "Parallax",
        control: "toggle",
        ...attribute(surface, "data-enable-parallax"),
        write: (markup, on) =>
          markup.setAttributes(surface(markup), {
            "data-enable-parallax": on === "true" ? "1" : "0",
          }),
      },
      ...videoBackground(surface),
    ],
    ...box(surface),
  },
};
