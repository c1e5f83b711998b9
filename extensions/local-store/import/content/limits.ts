import { UserError } from "devanture/core";
import { checkContent } from "devanture/wysiwyg";
import { CellError } from "../cells/cell-error";

/** Refuses at import what the shop would refuse to render. */
export function requireRenderable(html: string): void {
  try {
    checkContent(html);
  } catch (error) {
    throw error instanceof UserError ? new CellError(error.message) : error;
  }
}
