import { Markup } from "./markup";

/** Stands for a container's children in its source. */
export const SLOT_TAG = "editor-slot";
export const SLOT = `<${SLOT_TAG}></${SLOT_TAG}>`;

/** The type of a stretch of HTML that is outside any content type. */
export const CLASSIC = "(classic)";
/** The type of a content type that the editor has no fields for. */
export const UNKNOWN = "(unknown)";

/** A content type, as Puck holds it. */
export interface Item {
  type: string;
  props: ItemProps;
}

export type ItemProps = {
  id: string;
  /** Its id when it was read. A copy keeps this, and gets another `id`. */
  origin: string;
  /** The white space and comments before it. */
  lead: string;
  source: string;
  /** The stylesheet's rules for its elements. */
  css: string;
  /** Whether `css` now differs from the stylesheet. */
  restyled: boolean;
  /** For tabs: the tabs that the headers in `source` stand for. */
  headed: string;
  items: Item[];
};

export interface Sheet {
  /** A whole `<style>` element, with what leads up to it. */
  source: string;
  /** The item that it comes before. Null is the start, and the empty string the end. */
  before: string | null;
}

/** A document: Puck's root props. */
export type Page = {
  items: Item[];
  sheets: Sheet[];
  /** The `data-pb-style` ids whose rules some item took. */
  claimed: string[];
  tail: string;
};

export const markupOf = ({ props }: Item): Markup => new Markup(props.source, props.css);

export function edit(item: Item, change: (markup: Markup) => void): Item {
  const markup = markupOf(item);
  change(markup);
  const { source, css } = markup;
  const restyled = item.props.restyled || css !== item.props.css;
  return { ...item, props: { ...item.props, source, css, restyled } };
}

export function withItems(item: Item, items: Item[]): Item {
  return { ...item, props: { ...item.props, items } };
}

export function flatten(items: Item[]): Item[] {
  return items.flatMap((item) => [item, ...flatten(item.props.items)]);
}
