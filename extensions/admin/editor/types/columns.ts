import { background } from "./background-fields";
import { andThen, attribute } from "./bindings";
import type { TypeDefinition } from "./definition";
import { alignment, box, minHeight, textColour, verticalAlignment } from "./style-fields";
import { BORDER, COVER, NO_IMAGES, STACK, contentType, div } from "./template";

const ALIGN_SELF: Record<string, string> = {
  "align-top": "flex-start",
  "align-center": "center",
  "align-bottom": "flex-end",
};

const COLUMN = div({
  class: "pagebuilder-column",
  ...contentType("column", "full-height"),
  ...NO_IMAGES,
  style: `${STACK} ${COVER} ${BORDER} width: 50%; margin: 0px; padding: 10px; align-self: stretch;`,
});

const LINE = div(
  {
    class: "pagebuilder-column-line",
    "data-content-type": "column-line",
    "data-element": "main",
    style: "display: flex; width: 100%;",
  },
  COLUMN,
  COLUMN,
);

export const columnGroup: TypeDefinition = {
  name: "column-group",
  label: "Columns",
  standsAlone: true,
  slot: { parts: ["main"], only: ["column-line"] },
  template: div(
    {
      class: "pagebuilder-column-group",
      ...contentType("column-group"),
      ...NO_IMAGES,
      "data-grid-size": "12",
    },
    LINE,
  ),
  fields: { Background: background(), ...box() },
};

export const columnLine: TypeDefinition = {
  name: "column-line",
  label: "Column line",
  isPart: true,
  slot: { parts: ["main"], only: ["column"] },
  template: LINE,
  fields: {},
};

export const column: TypeDefinition = {
  name: "column",
  label: "Column",
  isPart: true,
  slot: { parts: ["main"], except: ["column-group"] },
  template: COLUMN,
  fields: {
    Layout: [
      {
        label: "Height",
        control: "select",
        options: {
          "full-height": "As tall as its line",
          "align-top": "Its own, at the top",
          "align-center": "Its own, in the middle",
          "align-bottom": "Its own, at the bottom",
        },
        ...andThen(attribute("main", "data-appearance"), (markup, appearance) =>
          markup.setStyles("main", { "align-self": ALIGN_SELF[appearance] ?? "stretch" }),
        ),
      },
      minHeight(),
      alignment(),
      verticalAlignment(),
      textColour(),
    ],
    Background: background(),
    ...box(),
  },
};
