import type { Options } from "csv-parse";
import { parse } from "csv-parse/sync";

export interface Layout {
  delimiter: string;
  /** As the file spells them, without the unnamed ones at the end. */
  header: string[];
  /** How many records there are up to and including the header. */
  headerRecords: number;
  /** 1 when the file opens with `sep=;`, a line that spreadsheets neither show nor number. */
  hiddenRecords: number;
}

export const DIALECT = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  trim: true,
} satisfies Options;

const DELIMITERS = [",", ";", "\t", "|"];
const RECORDS_SEARCHED = 50;

/** Lines are parsed one by one, so that a stray quote in a title can't hide the header. */
function cellsOf(line: string, delimiter: string): string[] {
  const options = { ...DIALECT, delimiter, relax_quotes: true, skip_records_with_error: true };
  const [cells = []] = parse(line, options);
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

/** How many records the lines hold, given that a quoted title may span several. */
function countRecords(lines: string[], delimiter: string): number {
  const options = { ...DIALECT, delimiter, relax_quotes: true, skip_records_with_error: true };
  return parse(lines.join("\n") + "\n", options).length;
}

/**
 * Finds the delimiter and the header together: the pair that gives the most names that the caller
 * knows, or else the most cells. What stands above the header is a title.
 */
export function findLayout(sample: string, isColumn: (name: string) => boolean): Layout {
  const lines = sample.split(/\r\n|\n|\r/, RECORDS_SEARCHED);
  const declared = /^"?sep=(.)/i.exec(sample)?.[1];
  let best = { delimiter: ",", header: [""], line: 0, score: 0 };

  for (const [line, text] of lines.entries()) {
    for (const delimiter of declared ? [declared] : DELIMITERS) {
      const header = cellsOf(text, delimiter);
      const known = new Set(header.filter(isColumn)).size;
      const score = known > 0 ? known : 1 - 1 / (header.length + 1);
      if (score > best.score) best = { delimiter, header, line, score };
    }
  }
  return {
    delimiter: best.delimiter,
    header: best.header,
    headerRecords: countRecords(lines.slice(0, best.line + 1), best.delimiter),
    hiddenRecords: declared ? 1 : 0,
  };
}
