import { quoted } from "../cells/cell-error";
import { cleanText } from "../cells/text";
import type { Findings } from "../report/findings";
import type { Table } from "./row";
import type { SheetRow } from "./sheet";

/** Warns of each column that the import doesn't read, at the first row that has something in it. */
export function watchUnreadColumns<Column extends string>(
  { sheet, positions }: Table<Column>,
  isExpected: (name: string) => boolean,
  findings: Findings,
): (row: SheetRow) => void {
  const read = new Set(positions.values());
  const unread = new Map(
    [...sheet.header.entries()].filter(([index, name]) => !read.has(index) && !isExpected(name)),
  );
  return ({ number, cells }) => {
    for (const [index, name] of unread) {
      if (cleanText(cells[index] ?? "") === "") continue;
      unread.delete(index);
      const column = name ? `the column ${quoted(name)}` : `column ${index + 1} has no name, and`;
      findings.warn(
        "unread-column",
        { file: sheet.file, row: number, column: name || undefined },
        `${column} is not imported.`,
      );
    }
  };
}
