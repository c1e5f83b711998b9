import { element } from "../model/html";
import { background } from "./background-fields";
import { andThen, attribute, style } from "./bindings";
import type { TypeDefinition } from "./definition";
import {
  alignment,
  border,
  box,
  cssClasses,
  minHeight,
  spacing,
  verticalAlignment,
} from "./style-fields";
import { COVER, NO_IMAGES, STACK, contentType, div } from "./template";

const tab = (name: string): string =>
  div({
    ...contentType("tab-item"),
    "data-tab-name": name,
    ...NO_IMAGES,
    style: `${STACK} ${COVER}`,
  });

export const tabs: TypeDefinition = {
  name: "tabs",
  label: "Tabs",
  standsAlone: true,
  slot: { parts: ["content"], only: ["tab-item"] },
  template: div(
    { class: "tab-align-left", ...contentType("tabs"), "data-active-tab": "0" },
    element("ul", { role: "tablist", class: "tabs-navigation", "data-element": "navigation" }),
    div({ class: "tabs-content", "data-element": "content" }, tab("First tab"), tab("Second tab")),
  ),
  fields: {
    Layout: [
      {
        label: "Tab that is open at first",
        control: "number",
        min: 1,
        hint: "If that tab is missing or hidden, the first one is open.",
        read: (markup) => String((Number(markup.attribute("main", "data-active-tab")) || 0) + 1),
        write: (markup, value) =>
          markup.setAttributes("main", {
            "data-active-tab": String(Math.max(Number(value) - 1, 0)),
          }),
      },
      {
        label: "Alignment of the names",
        control: "select",
        options: alignment().options,
        ...andThen(style("navigation", "text-align"), (markup, side) =>
          markup.swapClass("main", /^tab-align-/, `tab-align-${side || "left"}`),
        ),
      },
      minHeight("content"),
    ],
    Spacing: spacing(),
    Border: border("content"),
    Advanced: [cssClasses()],
  },
};

export const tabItem: TypeDefinition = {
  name: "tab-item",
  label: "Tab",
  isPart: true,
  slot: { parts: ["main"], except: ["tabs"] },
  template: tab("New tab"),
  summary: (markup) => markup.attribute("main", "data-tab-name"),
  fields: {
    Content: [
      { label: "Name", control: "text", ...attribute("main", "data-tab-name") },
      minHeight(),
      alignment(),
      verticalAlignment(),
    ],
    Background: background(),
    ...box(),
  },
};
