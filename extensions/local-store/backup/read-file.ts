import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { codeOf, UserError } from "devanture/core";
import { MIGRATIONS } from "../database/migrate";
import { header, record, signature, VERSION, type BackupRecord, type Header } from "./format";

const NEWLINE = 0x0a;
/** Far above any row. A file that is no backup may have no line's end at all. */
const LONGEST_LINE = 200e6;

export const refusal = (file: string, reason: string): UserError =>
  new UserError(`${file} ${reason} Nothing was restored.`);

export const damaged = (file: string): UserError =>
  refusal(file, "is damaged. Use another copy of it.");

const cutShort = (file: string): UserError =>
  refusal(file, "is cut short. Copy it again, or use another backup.");

async function* valuesIn(file: string): AsyncGenerator<unknown> {
  // A failure of either stream comes out of the loop.
  const bytes = pipeline(createReadStream(file), createGunzip({ chunkSize: 1 << 18 }), () => {});
  let pieces: Buffer[] = [];
  let length = 0;
  for await (let rest of bytes) {
    for (let end = rest.indexOf(NEWLINE); end >= 0; end = rest.indexOf(NEWLINE)) {
      yield JSON.parse(Buffer.concat([...pieces, rest.subarray(0, end)]).toString());
      [pieces, length, rest] = [[], 0, rest.subarray(end + 1)];
    }
    pieces.push(rest);
    length += rest.length;
    if (length > LONGEST_LINE) throw damaged(file);
  }
}

function explain(error: unknown, file: string, otherwise: UserError): unknown {
  if (codeOf(error) === "Z_BUF_ERROR") return cutShort(file);
  return error instanceof SyntaxError || String(codeOf(error)).startsWith("Z_") ? otherwise : error;
}

/** Refuses what this release can't restore. */
export async function readHeader(file: string): Promise<Header> {
  const foreign = refusal(file, "is not a Devanture backup, or its start is damaged.");
  const values = valuesIn(file);
  const { value } = await values.next().catch((error: unknown) => {
    throw explain(error, file, foreign);
  });
  await values.return(undefined);

  const version = signature.safeParse(value).data?.version;
  if (version === undefined) throw foreign;
  const parsed = header.safeParse(value).data;
  if (version > VERSION || parsed?.migrations.some((name) => !MIGRATIONS.includes(name))) {
    throw refusal(file, "was made by a newer Devanture. Upgrade Devanture to restore it.");
  }
  if (!parsed) throw damaged(file);
  return parsed;
}

/** Whether the file is whole is known only at its end, so read it through before trusting it. */
export async function* readRecords(file: string): AsyncGenerator<BackupRecord> {
  let read = -1;
  let expected: number | undefined;
  try {
    for await (const value of valuesIn(file)) {
      if (++read === 0) continue;
      const parsed = record.safeParse(value).data;
      if (!parsed || expected !== undefined) throw damaged(file);
      if (parsed.type === "end") expected = parsed.records;
      else yield parsed;
    }
  } catch (error) {
    throw explain(error, file, damaged(file));
  }
  if (expected === undefined) throw cutShort(file);
  if (expected !== read - 1) throw damaged(file);
}
