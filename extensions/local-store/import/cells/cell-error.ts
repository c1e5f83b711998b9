/** What is wrong with one cell and how to mend it. Whoever catches it adds the row and column. */
export class CellError extends Error {
  override name = "CellError";
}

/** A file's text, short enough to stand in a message. */
export function quoted(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`;
}
