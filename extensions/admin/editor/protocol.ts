import type { Content } from "devanture/wysiwyg/canvas";

export const DRAWINGS_PATH = "/admin/editor/drawings";
export const CHOICES_PATH = "/admin/editor/choices";

/** The most sources that one request may ask for. */
export const MAX_DRAWINGS = 100;

/** Some source as the shop would show it, or why it wouldn't. */
export interface Drawing {
  content?: Content | null;
  problem?: string;
}

export const CHOICE_KINDS = ["product", "category", "page", "block"] as const;

export type ChoiceKind = (typeof CHOICE_KINDS)[number];

export interface Choice {
  /** What a directive names it by. */
  id: string;
  label: string;
  detail: string;
  image?: string;
}
