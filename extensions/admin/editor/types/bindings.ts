import { balance, isBalanced } from "../model/html";
import type { Markup } from "../model/markup";
import { findDirective, widget } from "../model/directives";
import type { Binding } from "./definition";

/** A part's name, which may depend on the appearance. */
export type Part = string | ((markup: Markup) => string);

export const nameOf = (part: Part, markup: Markup): string =>
  typeof part === "string" ? part : part(markup);

/** A binding for a field that shows only when the markup has its part. */
export function onPart(
  part: Part,
  read: (markup: Markup, name: string) => string,
  write: (markup: Markup, name: string, value: string) => void,
): Binding {
  return {
    read: (markup) => read(markup, nameOf(part, markup)),
    write: (markup, value) => write(markup, nameOf(part, markup), value),
    applies: (markup) => markup.has(nameOf(part, markup)),
  };
}

export const attribute = (part: Part, name: string): Binding =>
  onPart(
    part,
    (markup, at) => markup.attribute(at, name),
    (markup, at, value) => markup.setAttributes(at, { [name]: value }),
  );

export const style = (part: Part, property: string): Binding =>
  onPart(
    part,
    (markup, at) => markup.style(at, property),
    (markup, at, value) => markup.setStyles(at, { [property]: value }),
  );

export const responsiveStyle = (part: Part, property: string): Binding => ({
  ...style(part, property),
  responsive: true,
  read: (markup, screen) => markup.style(nameOf(part, markup), property, screen),
  write: (markup, value, screen) =>
    markup.setStyles(nameOf(part, markup), { [property]: value }, screen),
});

export const text = (part: Part): Binding =>
  onPart(
    part,
    (markup, at) => markup.text(at),
    (markup, at, value) => markup.setText(at, value),
  );

/** HTML that cannot spill into the rest of the page. */
export function contained(html: string): string {
  const balanced = balance(html);
  if (!isBalanced(balanced)) throw new Error("This HTML has a tag that cannot be closed.");
  return balanced;
}

export const html = (part: Part): Binding =>
  onPart(
    part,
    (markup, at) => markup.inner(at),
    (markup, at, value) => markup.setInner(at, contained(value)),
  );

export const wholeSource: Binding = {
  read: (markup) => markup.source,
  write(markup, value) {
    markup.source = contained(value);
  },
};

export function setWidgetParams(markup: Markup, params: Record<string, string | undefined>): void {
  const inner = markup.inner("main");
  const found = findDirective(inner, "widget");
  if (!found) return;
  const merged = new Map(found.params);
  for (const [key, value] of Object.entries(params)) {
    if (value === undefined) merged.delete(key);
    else merged.set(key, value);
  }
  markup.setInner(
    "main",
    inner.replace(found.source, () => widget(Object.fromEntries(merged))),
  );
}

/** A parameter of the widget that the content type holds. */
export const widgetParam = (name: string): Binding => ({
  read: (markup) => findDirective(markup.inner("main"), "widget")?.params.get(name) ?? "",
  write: (markup, value) => setWidgetParams(markup, { [name]: value }),
  applies: (markup) => findDirective(markup.inner("main"), "widget") !== undefined,
});

/** For a change that has consequences elsewhere in the markup. */
export const andThen = (
  binding: Binding,
  after: (markup: Markup, value: string) => void,
): Binding => ({
  ...binding,
  write(markup, value, screen) {
    binding.write(markup, value, screen);
    after(markup, value);
  },
});
