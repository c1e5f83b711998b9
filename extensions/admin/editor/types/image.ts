import { element } from "../model/html";
import type { Markup } from "../model/markup";
import type { TypeDefinition } from "./definition";
import { linkFields } from "./link-fields";
import { alignment, border, cssClasses, spacing } from "./style-fields";
import { BORDER, contentType, div } from "./template";

const DESKTOP = "desktop_image";
const MOBILE = "mobile_image";

const img = (part: string, alt = ""): string =>
  element("img", {
    class: part === DESKTOP ? "pagebuilder-mobile-hidden" : "pagebuilder-mobile-only",
    src: "",
    alt,
    title: "",
    "data-element": part,
    style: `${BORDER} max-width: 100%; height: auto;`,
  });

const sourceOf = (markup: Markup, part: string): string => markup.attribute(part, "src");

const altOf = (markup: Markup): string =>
  markup.attribute(markup.has(DESKTOP) ? DESKTOP : MOBILE, "alt");

/** Page Builder saves a missing mobile image as a copy of the desktop one. */
const ownMobile = (markup: Markup): string =>
  sourceOf(markup, MOBILE) === sourceOf(markup, DESKTOP) ? "" : sourceOf(markup, MOBILE);

function setSources(markup: Markup, desktop: string, mobile: string): void {
  const alt = altOf(markup);
  if (!markup.has(DESKTOP) && !markup.has(MOBILE)) {
    markup.setInner("main", img(DESKTOP) + markup.inner("main"));
  }
  if (!markup.has(DESKTOP)) markup.replace(MOBILE, (other) => img(DESKTOP, alt) + other);
  if (!markup.has(MOBILE)) markup.replace(DESKTOP, (other) => other + img(MOBILE, alt));
  for (const [part, src] of [
    [DESKTOP, desktop],
    [MOBILE, mobile || desktop],
  ] as const) {
    if (src === sourceOf(markup, part)) continue;
    markup.setAttributes(part, { src, srcset: undefined });
  }
}

function wrapImages(markup: Markup): void {
  if (markup.has("link") || markup.has("empty_link")) return;
  const images = [...markup.outers(DESKTOP), ...markup.outers(MOBILE)];
  if (images.length > 1) markup.replace(MOBILE, () => "");
  markup.replace("<img>", () => div({ "data-element": "empty_link" }, ...images));
}

function setCaption(markup: Markup, caption: string): void {
  if (!caption) return markup.replace("caption", () => "");
  if (!markup.has("caption")) {
    markup.setInner(
      "main",
      markup.inner("main") + element("figcaption", { "data-element": "caption" }),
    );
  }
  markup.setText("caption", caption);
}

export const image: TypeDefinition = {
  name: "image",
  label: "Image",
  template: element("figure", contentType("image", "full-width"), img(DESKTOP), img(MOBILE)),
  summary: altOf,
  fields: {
    Content: [
      {
        label: "Image",
        control: "image",
        read: (markup) => sourceOf(markup, DESKTOP),
        write: (markup, src) => setSources(markup, src, ownMobile(markup)),
      },
      {
        label: "Image on phones",
        control: "image",
        read: ownMobile,
        write: (markup, src) => setSources(markup, sourceOf(markup, DESKTOP), src),
      },
      {
        label: "Alternative text",
        control: "text",
        hint: "What the image shows, for those who cannot see it.",
        read: altOf,
        write(markup, alt) {
          for (const part of [DESKTOP, MOBILE]) markup.setAttributes(part, { alt });
        },
      },
      {
        label: "Caption",
        control: "text",
        read: (markup) => markup.text("caption"),
        write: setCaption,
      },
      ...linkFields({
        before: wrapImages,
        after: (markup) => markup.replace("empty_link", () => markup.inner("empty_link")),
      }),
      alignment(),
    ],
    Spacing: spacing(),
    Border: border(DESKTOP, MOBILE),
    Advanced: [cssClasses()],
  },
};
