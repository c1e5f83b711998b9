import { parseJson } from "devanture/page-builder/format";
import type { Markup } from "../model/markup";
import { Mask } from "../model/mask";
import { andThen, attribute, nameOf, onPart, style, type Part } from "./bindings";
import type { Binding, Field } from "./definition";
import { backgroundVideo } from "./video-urls";

const IMAGES = "data-background-images";

const POSITIONS = Object.fromEntries(
  Object.entries({ top: "Top", center: "Middle", bottom: "Bottom" }).flatMap(([y, row]) =>
    Object.entries({ left: "left", center: "centre", right: "right" }).map(([x, column]) => [
      `${x} ${y}`,
      `${row} ${column}`,
    ]),
  ),
);

/** JSON, with a backslash before each quote. */
function imageBinding(part: Part, key: string): Binding {
  const parse = (markup: Markup, at: string, mask: Mask): Record<string, unknown> =>
    Object(parseJson(mask.hide(markup.attribute(at, IMAGES)).replace(/\\(.)/g, "$1")));
  return onPart(
    part,
    (markup, at) => {
      const mask = new Mask();
      return mask.reveal(String(parse(markup, at, mask)[key] ?? ""));
    },
    (markup, at, value) => {
      const mask = new Mask();
      const images = { ...parse(markup, at, mask), [key]: mask.hide(value) || undefined };
      const json = JSON.stringify(images).replace(/["\\]/g, "\\$&");
      markup.setAttributes(at, { [IMAGES]: mask.reveal(json) });
      if (value && !markup.style(at, "background-size")) {
        markup.setStyles(at, { "background-size": "cover", "background-repeat": "no-repeat" });
      }
    },
  );
}

export function background(part: Part = "main"): Field[] {
  const desktop = imageBinding(part, "desktop_image");
  const mobile = imageBinding(part, "mobile_image");
  const applies = (markup: Markup): boolean =>
    Boolean(desktop.read(markup, "desktop") || mobile.read(markup, "desktop"));
  const select = (label: string, property: string, options: Field["options"]): Field => ({
    label,
    control: "select",
    options,
    ...style(part, property),
    applies,
  });
  return [
    { label: "Background image", control: "image", ...desktop },
    { label: "Background image on phones", control: "image", ...mobile, applies },
    select("Image size", "background-size", {
      cover: "Cover",
      contain: "Contain",
      auto: "Original",
    }),
    select("Image position", "background-position", POSITIONS),
    select("Repeat", "background-repeat", { "no-repeat": "Once", repeat: "Tiled" }),
    { label: "Background colour", control: "colour", ...style(part, "background-color") },
  ];
}

/** For rows, banners and slides. */
export function videoBackground(part: Part): Field[] {
  const isVideo = (markup: Markup): boolean =>
    markup.attribute(nameOf(part, markup), "data-background-type") === "video";
  const source = attribute(part, "data-video-src");
  const address = andThen(source, (markup, value) => {
    const at = nameOf(part, markup);
    markup.setAttributes(at, {
      "data-video-src": value && backgroundVideo(value),
      "data-background-type": value ? "video" : "image",
      "data-video-loop": markup.attribute(at, "data-video-loop") || "true",
      [IMAGES]: markup.attribute(at, IMAGES) || "{}",
    });
  });
  return [
    {
      label: "Background video",
      control: "text",
      hint: "A YouTube or Vimeo address, or that of a video file. It replaces the image.",
      ...address,
      read: (markup, screen) => (isVideo(markup) ? source.read(markup, screen) : ""),
    },
    {
      label: "Image until it plays",
      control: "image",
      ...attribute(part, "data-video-fallback-src"),
      applies: isVideo,
    },
  ];
}
