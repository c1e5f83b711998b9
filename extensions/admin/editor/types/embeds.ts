import { element } from "../model/html";
import type { Markup } from "../model/markup";
import { attribute, responsiveStyle, style } from "./bindings";
import type { TypeDefinition } from "./definition";
import { alignment, border, box, cssClasses, spacing } from "./style-fields";
import { BORDER, contentType, div } from "./template";
import { isVideoFile, playerUrl } from "./video-urls";

function player(src: string): string {
  const shared = { src, "data-element": "video" };
  if (isVideoFile(src)) return element("video", { controls: "", ...shared });
  return element("iframe", { frameborder: "0", allowfullscreen: "", ...shared });
}

function setVideo(markup: Markup, given: string): void {
  const src = playerUrl(given);
  if (markup.tag("video") === (isVideoFile(src) ? "video" : "iframe")) {
    markup.setAttributes("video", { src });
  } else {
    markup.setInner(".pagebuilder-video-container", player(src));
  }
}

export const video: TypeDefinition = {
  name: "video",
  label: "Video",
  template: div(
    contentType("video"),
    div(
      { class: "pagebuilder-video-inner", "data-element": "inner" },
      div(
        { class: "pagebuilder-video-wrapper", "data-element": "wrapper", style: BORDER },
        div({ class: "pagebuilder-video-container" }),
      ),
    ),
  ),
  fields: {
    Content: [
      {
        label: "Video address",
        control: "text",
        hint: "On YouTube or Vimeo, or that of an MP4 or WebM file.",
        read: (markup) => markup.attribute("video", "src"),
        write: setVideo,
      },
      { label: "Maximum width", control: "length", ...style("inner", "max-width") },
      alignment(),
    ],
    Spacing: spacing("main", "wrapper"),
    Border: border("wrapper"),
    Advanced: [cssClasses()],
  },
};

export const map: TypeDefinition = {
  name: "map",
  label: "Map",
  template: div({
    ...contentType("map"),
    "data-show-controls": "true",
    "data-locations": "[]",
    style: "height: 300px;",
  }),
  fields: {
    Content: [
      { label: "Locations", control: "locations", ...attribute("main", "data-locations") },
      { label: "Height", control: "length", ...responsiveStyle("main", "height") },
    ],
    ...box(),
  },
};

export const divider: TypeDefinition = {
  name: "divider",
  label: "Divider",
  template: div(
    { ...contentType("divider"), style: `${BORDER} padding: 10px 0px;` },
    element("hr", {
      "data-element": "line",
      style: "width: 100%; border-width: 1px; border-color: #cecece; display: inline-block;",
    }),
  ),
  fields: {
    Line: [
      { label: "Line colour", control: "colour", ...style("line", "border-color") },
      { label: "Thickness", control: "length", ...style("line", "border-width") },
      { label: "Width", control: "length", ...style("line", "width") },
      alignment(),
    ],
    ...box(),
  },
};
