import { CellError, quoted } from "../cells/cell-error";
import { unguard } from "../cells/guard";
import { cleanText, EMPTY_VALUE, FORMULA_ERROR } from "../cells/text";
import type { Findings, Place, WarningKind } from "../report/findings";
import type { Sheet, SheetRow } from "./sheet";

/** A sheet whose columns are known. */
export interface Table<Column extends string> {
  sheet: Sheet;
  positions: Map<Column, number>;
}

/** A column as its file spells it. */
export function headingOf<Column extends string>(table: Table<Column>, column: Column): string {
  return table.sheet.header[table.positions.get(column) ?? -1] ?? column;
}

/** Reads the cells of one row. A cell that can't be read is reported, and counts as blank. */
export class Row<Column extends string> {
  readonly number: number;
  readonly #cells: string[];
  readonly #table: Table<Column>;
  readonly #findings: Findings;

  constructor(table: Table<Column>, { number, cells }: SheetRow, findings: Findings) {
    this.number = number;
    this.#cells = cells;
    this.#table = table;
    this.#findings = findings;
  }

  /** False, with an error, when the row runs past the header: its cells can't be trusted. */
  checkWidth(): boolean {
    const { file, header, delimiter } = this.#table.sheet;
    const extra = this.#cells.slice(header.length).find((cell) => cleanText(cell) !== "");
    if (extra === undefined) return true;
    const separator = delimiter === "\t" ? "a tab" : `"${delimiter}"`;
    this.#findings.fail(
      { file, row: this.number },
      `${quoted(extra)} is past the last column. Put quotes around any cell that holds ${separator}, or give this column a name.`,
    );
    return false;
  }

  has(column: Column): boolean {
    return this.#table.positions.has(column);
  }

  /** The cell as it stands. Empty when the sheet has no such column. */
  text(column: Column): string {
    const position = this.#table.positions.get(column);
    const cell = position === undefined ? undefined : this.#cells[position];
    return cell ? cleanText(cell) : "";
  }

  /** Undefined for a blank cell, which keeps the stored value, and null for one that clears it. */
  read<T>(column: Column, parse: (text: string, cell: string) => T): T | null | undefined {
    const text = this.text(column);
    if (text === "") return undefined;
    if (text === EMPTY_VALUE) return null;
    try {
      if (!FORMULA_ERROR.test(text)) return parse(unguard(text), text);
      this.fail(column, `${text} is left by a formula that failed. Mend it in the spreadsheet.`);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      this.fail(column, error.message);
    }
    return undefined;
  }

  /** The same for a list, which is cleared by emptying it. */
  readList<T>(column: Column, parse: (text: string) => T[]): T[] | undefined {
    const list = this.read(column, parse);
    return list === null ? [] : list;
  }

  fail(column: Column, message: string): void {
    this.#findings.fail(this.placeOf(column), message);
  }

  warn(kind: WarningKind, column: Column, message: string): void {
    this.#findings.warn(kind, this.placeOf(column), message);
  }

  placeOf(column: Column): Place {
    return {
      file: this.#table.sheet.file,
      row: this.number,
      column: headingOf(this.#table, column),
    };
  }
}
