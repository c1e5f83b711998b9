import { createHash, type Hash } from "node:crypto";
import { isMediaPath } from "devanture/media";
import { tally, type Header, type Totals } from "./format";
import { layoutOf, type TableLayout } from "./layout";
import { damaged, readHeader, readRecords } from "./read-file";

export interface VerifiedBackup {
  file: string;
  header: Header;
  totals: Totals;
}

/** Reads a backup to its end, and throws unless all of it can be restored. */
export async function verifyBackup(file: string): Promise<VerifiedBackup> {
  const header = await readHeader(file);
  const missing = new Map((await layoutOf(header.migrations)).map((each) => [each.name, each]));
  const totals: Totals = { rows: 0, entries: 0, files: 0 };
  let table: TableLayout | undefined;
  let hash: Hash | undefined;

  function ensure(isSound: unknown): asserts isSound {
    if (!isSound) throw damaged(file);
  }
  for await (const record of readRecords(file)) {
    tally(totals, record);
    if (record.type === "table") {
      table = missing.get(record.name);
      ensure(table?.columns.join() === record.columns.join());
      missing.delete(record.name);
    } else if (record.type === "row") {
      ensure(record.values.length === table?.columns.length);
    } else if (record.type === "file") {
      ensure(!hash && isMediaPath(record.path));
      hash = createHash("sha256");
    } else if (record.type === "chunk") {
      ensure(hash);
      hash.update(record.base64, "base64");
    } else if (record.type === "fileEnd") {
      ensure(hash?.digest("hex") === record.sha256);
      hash = undefined;
    }
  }
  ensure(missing.size === 0 && !hash);
  return { file, header, totals };
}
