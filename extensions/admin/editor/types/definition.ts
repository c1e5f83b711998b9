import type { Markup } from "../model/markup";
import type { Screen } from "../model/styles";

export type Control =
  | "text"
  | "number"
  | "length"
  | "sides"
  | "colour"
  | "select"
  | "toggle"
  | "code"
  | "richText"
  | "image"
  | "link"
  | "products"
  | "block"
  | "locations";

/** Where a field's value is in the markup. Every value is a string, and empty means none. */
export interface Binding {
  read(markup: Markup, screen: Screen): string;
  /** It throws an error, which the merchant reads, to refuse a value. */
  write(markup: Markup, value: string, screen: Screen): void;
  applies?(markup: Markup): boolean;
  /** Whether phones can have a value of their own. */
  responsive?: boolean;
}

export interface Field extends Binding {
  label: string;
  control: Control;
  /** Labels by value. */
  options?: Record<string, string>;
  /** For a `number`: the least and the most that the shop honours. */
  min?: number;
  max?: number;
  hint?: string;
}

export interface TypeDefinition {
  /** Its `data-content-type`. */
  name: string;
  label: string;
  /** The markup of a new one. Without it, the type is not offered. */
  template?: string;
  /** Whether it can be on the page outside a row. */
  standsAlone?: boolean;
  /** Whether it can only be in a type that names it. */
  isPart?: boolean;
  slot?: {
    /** The first of these that it has holds its children. */
    parts: string[];
    only?: string[];
    except?: string[];
  };
  /** By section. The first is open. */
  fields: Record<string, Field[]>;
  /** Tells it from others of its type. */
  summary?(markup: Markup): string;
}

export type Registry = ReadonlyMap<string, TypeDefinition>;
