import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { CsvError, parse } from "csv-parse";
import { UserError } from "devanture/core";
import iconv from "iconv-lite";
import { DIALECT, type Layout } from "./layout";

export interface Source extends Layout {
  file: string;
  encoding: string;
  /** Told how far into the file the reading is. */
  onBytes?: (read: number) => void;
}

/** Bounds the memory that an unclosed quote can take. */
const MAX_RECORD_BYTES = 16 * 1024 * 1024;

function parseFile(source: Source, relaxQuotes: boolean): AsyncIterable<string[]> {
  const parser = parse({
    ...DIALECT,
    delimiter: source.delimiter,
    relax_quotes: relaxQuotes,
    max_record_size: MAX_RECORD_BYTES,
  });
  const input = createReadStream(source.file);
  // A failure anywhere destroys the parser, and so reaches whoever iterates it.
  pipeline(input, iconv.decodeStream(source.encoding), parser, () => {});
  input.on("data", () => source.onBytes?.(input.bytesRead));
  return parser;
}

function quoteError({ file, hiddenRecords }: Source, recordsBefore: number): UserError {
  return new UserError(
    `${file} row ${recordsBefore + 1 - hiddenRecords}: a quote (") opens a cell and is not closed at its end. Close it, and double any quote inside the cell (""). If the file is cut short, export it again.`,
  );
}

/**
 * Every record of a file, blank ones included. Quotes are read strictly up to the first that breaks
 * the rules, as a typed `12" pan` does, and leniently from there on.
 */
export async function* readRecords(source: Source): AsyncGenerator<string[]> {
  let given = 0;
  try {
    for await (const cells of parseFile(source, false)) {
      given++;
      yield cells;
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    yield* readLeniently(source, given, Number(error.records));
  }
}

async function* readLeniently(
  source: Source,
  skipped: number,
  wellFormed: number,
): AsyncGenerator<string[]> {
  let index = 0;
  try {
    for await (const cells of parseFile(source, true)) {
      // A lenient parser lets an unclosed quote swallow the rows up to the next quote.
      const swallowed = index >= wellFormed && cells.some((cell) => /^"[^"]*[\r\n]/.test(cell));
      if (swallowed) throw quoteError(source, index);
      if (index++ >= skipped) yield cells;
    }
  } catch (error) {
    throw error instanceof CsvError ? quoteError(source, Number(error.records)) : error;
  }
}
