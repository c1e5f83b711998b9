import { CellError, quoted } from "./cell-error";
import { singleLine } from "./text";

const MAX_LENGTH = 255;
/** How a spreadsheet saves a long code that it took for a number: `4.00638E+12`. */
const MANGLED = /^\d([.,]\d+)?E\+\d\d$/;

/** `cell` still has the apostrophe that says that its text is meant as it stands. */
export function parseSku(text: string, cell: string): string {
  if (MANGLED.test(cell)) {
    throw new CellError(
      `${quoted(text)} is a long code that a spreadsheet has rounded. Format the column as text, and enter the codes again.`,
    );
  }
  if (text.length > MAX_LENGTH) {
    throw new CellError(`${quoted(text)} is too long for a SKU: ${MAX_LENGTH} characters at most.`);
  }
  return singleLine(text);
}
