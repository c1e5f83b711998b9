import { UserError } from "devanture/core";
import { checkContent } from "devanture/wysiwyg";
import { CellError } from "../cells/cell-error";

const SHORT = 100_000;
const FEW_TAGS = 100;

/** Refuses at import what the shop would refuse to render. */
export function requireRenderable(html: string): void {
  // Most descriptions are too short to reach any limit, and needn't be parsed.
  if (html.length < SHORT && html.split("<").length < FEW_TAGS) return;
  try {
    checkContent(html);
  } catch (error) {
    throw error instanceof UserError ? new CellError(error.message) : error;
  }
}
