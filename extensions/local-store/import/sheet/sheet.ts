import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { UserError } from "devanture/core";
import iconv from "iconv-lite";
import { narrowEncodingOf, requireKnownEncoding, wideEncodingOf } from "./encoding";
import { readSample, requireText } from "./file-kind";
import { findLayout } from "./layout";
import { readRecords, type Source } from "./records";

export interface SheetRow {
  /** As a spreadsheet numbers it. */
  number: number;
  /** Trimmed. There may be fewer or more than the header has. */
  cells: string[];
}

/** A table of text, whatever its rows mean. */
export interface Sheet {
  file: string;
  encoding: string;
  delimiter: string;
  /** The column names, as the file spells them. */
  header: string[];
  /** Streams the rows below the header that hold something. Each call reads the file again. */
  rows(): AsyncIterable<SheetRow>;
}

export interface SheetOptions {
  /** For files that don't mark theirs. It is detected by default. */
  encoding?: string;
  /** Whether the caller knows a column's name, which is how the header is told from a title. */
  isColumn(name: string): boolean;
}

/** Opens a CSV as people save it. What can't be read as a table throws a `UserError`. */
export async function openSheet(file: string, options: SheetOptions): Promise<Sheet> {
  if (options.encoding) requireKnownEncoding(options.encoding);
  const sample = await readSample(file);
  const wide = wideEncodingOf(sample);
  requireText(file, iconv.decode(sample, wide ?? "utf-8"));

  const marked = sample.toString("utf8", 0, 3) === "\uFEFF";
  const encoding = wide ?? (marked ? undefined : options.encoding) ?? (await narrowEncodingOf(file));
  const layout = findLayout(iconv.decode(sample, encoding), options.isColumn);
  const { delimiter, header } = layout;
  return { file, encoding, delimiter, header, rows: () => rowsOf({ ...layout, file, encoding }) };
}

async function* rowsOf(source: Source): AsyncGenerator<SheetRow> {
  let records = 0;
  let lastIsShort = false;
  for await (const cells of readRecords(source)) {
    if (++records <= source.headerRecords) continue;
    const blank = cells.every((cell) => cell.trim() === "");
    lastIsShort = !blank && cells.length < source.header.length;
    if (!blank) yield { number: records - source.hiddenRecords, cells };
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
