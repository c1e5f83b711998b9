import { SIDES } from "../model/declarations";
import type { Markup } from "../model/markup";
import { nameOf, onPart, responsiveStyle, style, type Part } from "./bindings";
import type { Field } from "./definition";

/** Its value is the four sides, with a semicolon between them. */
export function sides(label: string, part: Part, property: "margin" | "padding"): Field {
  const each = SIDES.map((side) => responsiveStyle(part, `${property}-${side}`));
  return {
    label,
    control: "sides",
    responsive: true,
    applies: (markup) => markup.has(nameOf(part, markup)),
    read: (markup, screen) => each.map(({ read }) => read(markup, screen)).join(";"),
    write(markup, value, screen) {
      const values = value.split(";");
      for (const [index, { read, write }] of each.entries()) {
        const side = values[index] ?? "";
        if (side !== read(markup, screen)) write(markup, side, screen);
      }
    },
  };
}

export const spacing = (outer: Part = "main", inner: Part = outer): Field[] => [
  sides("Margin", outer, "margin"),
  sides("Padding", inner, "padding"),
];

export const alignment = (part: Part = "main"): Field => ({
  label: "Alignment",
  control: "select",
  options: { "": "Default", left: "Left", center: "Centre", right: "Right" },
  ...responsiveStyle(part, "text-align"),
});

export const minHeight = (part: Part = "main"): Field => ({
  label: "Minimum height",
  control: "length",
  ...responsiveStyle(part, "min-height"),
});

export const verticalAlignment = (part: Part = "main"): Field => ({
  label: "Vertical alignment",
  control: "select",
  options: { "flex-start": "Top", center: "Middle", "flex-end": "Bottom" },
  read: (markup) => markup.style(nameOf(part, markup), "justify-content") || "flex-start",
  write(markup, value) {
    const at = nameOf(part, markup);
    const display = markup.style(at, "display") || "flex";
    markup.setStyles(at, { "justify-content": value, display, "flex-direction": "column" });
  },
});

export const textColour = (part: Part = "main"): Field => ({
  label: "Text colour",
  control: "colour",
  ...style(part, "color"),
});

/** The first part is read, and all are written. */
export function border(part: Part = "main", ...others: string[]): Field[] {
  const field = (label: string, control: Field["control"], property: string): Field => ({
    label,
    control,
    ...style(part, property),
    write(markup, value) {
      for (const at of [nameOf(part, markup), ...others])
        markup.setStyles(at, { [property]: value });
    },
  });
  const options = {
    "": "Default",
    none: "None",
    solid: "Solid",
    dashed: "Dashed",
    dotted: "Dotted",
    double: "Double",
  };
  return [
    { ...field("Border style", "select", "border-style"), options },
    field("Border colour", "colour", "border-color"),
    field("Border width", "length", "border-width"),
    field("Corner radius", "length", "border-radius"),
  ];
}

/** The format's own classes are not the merchant's to change. */
const isStructural = (name: string): boolean => /^(pagebuilder-|tab-align-)/.test(name);

const classesOf = (markup: Markup, part: string): string[] =>
  markup.attribute(part, "class").split(/\s+/).filter(Boolean);

export const cssClasses = (part: Part = "main"): Field => ({
  label: "CSS classes",
  control: "text",
  ...onPart(
    part,
    (markup, at) =>
      classesOf(markup, at)
        .filter((name) => !isStructural(name))
        .join(" "),
    (markup, at, value) => {
      const all = [...classesOf(markup, at).filter(isStructural), value].join(" ").trim();
      markup.setAttributes(at, { class: all || undefined });
    },
  ),
});

/** The sections of a content type that is one plain box. */
export const box = (part: Part = "main"): Record<string, Field[]> => ({
  Spacing: spacing(part),
  Border: border(part),
  Advanced: [cssClasses(part)],
});
