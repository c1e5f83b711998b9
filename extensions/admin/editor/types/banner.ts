import type { Markup } from "../model/markup";
import { bannerButton, bannerFields } from "./banner-fields";
import { attribute } from "./bindings";
import type { Field, TypeDefinition } from "./definition";
import { box, minHeight } from "./style-fields";
import { BORDER, COVER, NO_IMAGES, contentType, div } from "./template";
import { wordsOf } from "./text";

const VEIL = "rgba(255, 255, 255, 0.5)";

function poster(type: string, title: string): string {
  const content = div(
    { class: "pagebuilder-poster-content" },
    div({ "data-element": "content" }, `<h2>${title}</h2>`),
    bannerButton(type, "Shop now"),
  );
  const overlay = div(
    {
      class: "pagebuilder-overlay pagebuilder-poster-overlay",
      "data-overlay-color": VEIL,
      "data-element": "overlay",
      style: "min-height: 360px; padding: 40px; background-color: transparent;",
    },
    content,
  );
  const wrapper = div(
    {
      class: `pagebuilder-${type}-wrapper`,
      ...NO_IMAGES,
      "data-background-type": "image",
      "data-element": "wrapper",
      style: `background-color: #ece8e1; ${COVER} ${BORDER} text-align: center;`,
    },
    overlay,
  );
  return div(
    { ...contentType(type, "poster"), "data-show-button": "always", "data-show-overlay": "never" },
    div({ "data-element": "empty_link" }, wrapper),
  );
}

const summary = (markup: Markup): string =>
  wordsOf(markup.inner("content")).trim() || markup.attribute("main", "data-slide-name");

const toggle = (label: string, name: string): Field => ({
  label,
  control: "toggle",
  ...attribute("main", name),
});

/** A carousel of products has them too. */
export const carouselFields: Field[] = [
  toggle("Arrows", "data-show-arrows"),
  toggle("Dots", "data-show-dots"),
  toggle("Loop", "data-infinite-loop"),
  toggle("Play by itself", "data-autoplay"),
  {
    label: "Time on each, in milliseconds",
    control: "number",
    min: 500,
    ...attribute("main", "data-autoplay-speed"),
  },
];

export const CAROUSEL = {
  "data-autoplay": "false",
  "data-autoplay-speed": "4000",
  "data-infinite-loop": "false",
  "data-show-arrows": "true",
  "data-show-dots": "true",
};

export const banner: TypeDefinition = {
  name: "banner",
  label: "Banner",
  template: poster("banner", "Your message"),
  summary,
  fields: bannerFields,
};

export const slide: TypeDefinition = {
  name: "slide",
  label: "Slide",
  isPart: true,
  template: poster("slide", "New slide"),
  summary,
  fields: bannerFields,
};

export const slider: TypeDefinition = {
  name: "slider",
  label: "Slider",
  slot: { parts: ["main"], only: ["slide"] },
  template: div(
    {
      class: "pagebuilder-slider",
      ...contentType("slider"),
      ...CAROUSEL,
      "data-fade": "false",
      style: BORDER,
    },
    poster("slide", "First slide"),
    poster("slide", "Second slide"),
  ),
  fields: { Behaviour: [...carouselFields, toggle("Fade", "data-fade"), minHeight()], ...box() },
};
