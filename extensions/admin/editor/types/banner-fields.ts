import { SIDES } from "../model/declarations";
import { element } from "../model/html";
import type { Markup } from "../model/markup";
import { background, videoBackground } from "./background-fields";
import { andThen, attribute, html, text } from "./bindings";
import { buttonStyle } from "./buttons";
import type { Field } from "./definition";
import { linkFields } from "./link-fields";
import { alignment, border, cssClasses, minHeight, spacing, textColour } from "./style-fields";

const WHEN = { always: "Always", hover: "On hover", never: "Never" };
const SIZING = ["min-height", ...SIDES.map((side) => `padding-${side}`)];

export const bannerButton = (type: string, label: string): string =>
  element(
    "button",
    {
      type: "button",
      class: `pagebuilder-${type}-button pagebuilder-button-primary`,
      "data-element": "button",
    },
    label,
  );

/** A poster's overlay fills it, and so takes its height and padding. */
const sized = (markup: Markup): string =>
  markup.attribute("main", "data-appearance") === "poster" ? "overlay" : "wrapper";

function setAppearance(markup: Markup, appearance: string): void {
  const from = sized(markup);
  markup.setAttributes("main", { "data-appearance": appearance });
  const to = sized(markup);
  if (from === to) return;
  for (const property of SIZING) {
    const [desktop, mobile] = [
      markup.style(from, property),
      markup.style(from, property, "mobile"),
    ];
    markup.setStyles(from, { [property]: "" });
    markup.setStyles(from, { [property]: "" }, "mobile");
    markup.setStyles(to, { [property]: desktop });
    if (mobile !== desktop) markup.setStyles(to, { [property]: mobile }, "mobile");
  }
  const isPoster = appearance === "poster";
  const [old, next] = isPoster ? ["collage", "poster"] : ["poster", "collage"];
  markup.swapClass("overlay", /-poster-overlay$/, isPoster ? "pagebuilder-poster-overlay" : "");
  markup.swapClass(
    `.pagebuilder-${old}-content`,
    /^pagebuilder-\w+-content$/,
    `pagebuilder-${next}-content`,
  );
}

function paintOverlay(markup: Markup): void {
  const isShown = markup.attribute("main", "data-show-overlay") === "always";
  const colour = isShown ? markup.attribute("overlay", "data-overlay-color") : "";
  markup.setStyles("overlay", { "background-color": colour || "transparent" });
}

function showButton(markup: Markup, when: string): void {
  if (!markup.has("button")) {
    const type = markup.attribute("main", "data-content-type");
    markup.replace("content", (content) => content + bannerButton(type, "Shop now"));
  }
  const [opacity, visibility] = when === "always" ? ["1", "visible"] : ["0", "hidden"];
  markup.setStyles("button", { opacity, visibility });
}

const hasButton = (markup: Markup): boolean =>
  markup.has("button") && markup.attribute("main", "data-show-button") !== "never";

const message: Field = {
  label: "Message",
  control: "richText",
  ...html("content"),
  write(markup, value, screen) {
    if (markup.has("link") && /<\/?a[\s>]/i.test(value)) {
      throw new Error("The whole banner is a link already, and one link cannot hold another.");
    }
    html("content").write(markup, value, screen);
  },
};

/** A slide has the same fields. */
export const bannerFields: Record<string, Field[]> = {
  Content: [
    message,
    textColour("content"),
    ...linkFields(),
    {
      label: "Show the button",
      control: "select",
      options: WHEN,
      ...andThen(attribute("main", "data-show-button"), showButton),
    },
    { label: "Button text", control: "text", ...text("button"), applies: hasButton },
    { ...buttonStyle("button"), applies: hasButton },
  ],
  Background: [...background("wrapper"), ...videoBackground("wrapper")],
  Layout: [
    {
      label: "Appearance",
      control: "select",
      options: {
        poster: "Poster",
        "collage-left": "Panel on the left",
        "collage-centered": "Panel in the centre",
        "collage-right": "Panel on the right",
      },
      ...attribute("main", "data-appearance"),
      write: setAppearance,
    },
    minHeight(sized),
    alignment("wrapper"),
    {
      label: "Show the overlay",
      control: "select",
      options: WHEN,
      ...andThen(attribute("main", "data-show-overlay"), paintOverlay),
    },
    {
      label: "Overlay colour",
      control: "colour",
      ...andThen(attribute("overlay", "data-overlay-color"), paintOverlay),
    },
  ],
  Spacing: spacing("main", sized),
  Border: border("wrapper"),
  Advanced: [cssClasses()],
};
