import { createWriteStream } from "node:fs";
import fs from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { constants, createGzip } from "node:zlib";
import { tally, type BackupRecord, type Header, type Totals } from "./format";

/** Each write to the compressor is a trip to another thread. */
const BLOCK_CHARACTERS = 200_000;

async function* blocksOf(
  source: AsyncIterable<Header | BackupRecord>,
  totals: Totals,
): AsyncGenerator<string> {
  let block = "";
  let records = 0;
  for await (const item of source) {
    if ("type" in item) {
      records++;
      tally(totals, item);
    }
    block += `${JSON.stringify(item)}\n`;
    if (block.length < BLOCK_CHARACTERS) continue;
    yield block;
    block = "";
  }
  yield `${block}${JSON.stringify({ type: "end", records } satisfies BackupRecord)}\n`;
}

/** The file takes its name only once it is whole and on the disk. Only its owner can read it. */
export async function writeBackupFile(
  file: string,
  source: AsyncIterable<Header | BackupRecord>,
): Promise<Totals> {
  const totals: Totals = { rows: 0, entries: 0, files: 0 };
  const draft = `${file}.${process.pid}.part`;
  try {
    await pipeline(
      blocksOf(source, totals),
      createGzip({ level: constants.Z_BEST_SPEED }),
      createWriteStream(draft, { mode: 0o600, flush: true }),
    );
    await fs.rename(draft, file);
    return totals;
  } catch (error) {
    await fs.rm(draft, { force: true }).catch(() => {});
    throw error;
  }
}
