import { attribute, html, style, text } from "./bindings";
import type { Binding, TypeDefinition } from "./definition";
import { alignment, box } from "./style-fields";

/** With neither `attribute` nor `style`, a field edits what its part holds. */
export interface EditorField {
  label: string;
  control:
    | "text"
    | "number"
    | "length"
    | "colour"
    | "select"
    | "toggle"
    | "code"
    | "richText"
    | "image"
    | "link";
  /** A `data-element`. By default, the content type's own element. */
  part?: string;
  attribute?: string;
  /** A CSS property. */
  style?: string;
  /** For a `select`: labels by value. */
  options?: Record<string, string>;
  hint?: string;
}

/** An extension's content type, in the editor. */
export interface EditorType {
  /** Its `data-content-type`. */
  name: string;
  label: string;
  /** The markup of a new one. */
  template: string;
  fields: EditorField[];
  /** The part that holds other content types, if any does. */
  childrenIn?: string;
}

function bindingOf({ part = "main", ...field }: EditorField): Binding {
  if (field.attribute) return attribute(part, field.attribute);
  if (field.style) return style(part, field.style);
  return field.control === "richText" || field.control === "code" ? html(part) : text(part);
}

export function toDefinition({ fields, childrenIn, ...type }: EditorType): TypeDefinition {
  const own = fields.map((field) => ({ ...field, ...bindingOf(field) }));
  return {
    ...type,
    slot: childrenIn ? { parts: [childrenIn] } : undefined,
    fields: { Content: [...own, alignment()], ...box() },
  };
}
