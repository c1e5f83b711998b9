import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { UserError } from "devanture/core";
import iconv from "iconv-lite";
import { findLayout } from "./layout";
import { readRecords, type Source } from "./records";
import type { TextFile } from "./text-file";

export interface SheetRow {
  /** As a spreadsheet numbers it. */
  number: number;
  /** Trimmed. There may be fewer or more than the header has. */
  cells: string[];
}

/** A table of text, whatever its rows mean. */
export interface Sheet {
  file: string;
  delimiter: string;
  /** The column names, as the file spells them. */
  header: string[];
  /** Streams the rows below the header that hold something. Each call reads the file again. */
  rows(onBytes?: (read: number) => void): AsyncIterable<SheetRow>;
}

/** Opens a CSV as people save it. The header is the line with most names that `isColumn` knows. */
export function openSheet(text: TextFile, isColumn: (name: string) => boolean): Sheet {
  const { file, encoding } = text;
  const layout = findLayout(text.sample, isColumn);
  const { delimiter, header } = layout;
  return {
    file,
    delimiter,
    header,
    rows: (onBytes) => rowsOf({ ...layout, file, encoding, onBytes }),
  };
}

async function* rowsOf(source: Source): AsyncGenerator<SheetRow> {
  let records = 0;
  let lastIsShort = false;
  for await (const cells of readRecords(source)) {
    if (++records <= source.headerRecords) continue;
    const blank = cells.every((cell) => cell.trim() === "");
    lastIsShort = !blank && cells.length < source.header.length;
    // Files that were joined end to end repeat their header.
    const repeated = source.header.every((name, index) => name === cells[index]);
    if (!blank && !repeated) yield { number: records - source.hiddenRecords, cells };
  }
  if (lastIsShort && !(await endsWithLineBreak(source))) {
    throw new UserError(
      `${source.file} stops in the middle of row ${records - source.hiddenRecords}, so it seems cut short. Export or download it again, or complete that row.`,
    );
  }
}

async function endsWithLineBreak({ file, encoding }: Source): Promise<boolean> {
  const start = Math.max(0, (await stat(file)).size - 4);
  return /[\r\n]$/.test(iconv.decode(await buffer(createReadStream(file, { start })), encoding));
}
