import { open, stat } from "node:fs/promises";
import { constants, gunzipSync } from "node:zlib";
import { codeOf, messageOf, UserError } from "devanture/core";
import { imageTypeOf, isHeic } from "devanture/media";
import { FORMAT } from "../../backup/format";

const SAMPLE_BYTES = 128 * 1024;
export const SAVE_AS_CSV = 'Save the sheet as "CSV UTF-8", and import that.';

/** How files that get mistaken for a CSV begin, read as Latin-1. */
const SIGNATURES: [start: string, message: string][] = [
  ["PK\x03\x04", `is a workbook (.xlsx, .ods) or a zip archive, not a CSV. ${SAVE_AS_CSV}`],
  ["\xD0\xCF\x11\xE0", `is an Excel workbook (.xls), not a CSV. ${SAVE_AS_CSV}`],
  ["\x1F\x8B", "is compressed with gzip. Unpack it, and import the CSV inside."],
  ["%PDF-", `is a PDF, not a CSV. ${SAVE_AS_CSV}`],
  ["SQLite format 3", "is a SQLite database, not a CSV. Export its products as CSV."],
];

function isBackup(sample: Buffer): boolean {
  try {
    const start = gunzipSync(sample.subarray(0, 1024), { finishFlush: constants.Z_SYNC_FLUSH });
    return start.toString().startsWith(`{"format":"${FORMAT}"`);
  } catch {
    return false;
  }
}

async function requireFile(file: string): Promise<void> {
  const stats = await stat(file).catch((error: unknown) => {
    const absent = codeOf(error) === "ENOENT";
    throw new UserError(
      absent ? `${file} does not exist. Check its path.` : `${file}: ${messageOf(error)}`,
    );
  });
  if (stats.isDirectory()) throw new UserError(`${file} is a folder. Name the CSV files in it.`);
  if (!stats.isFile()) throw new UserError(`${file} is a pipe or a device. Save it to a file.`);
}

/** The first bytes of a file, unless it is plainly not a sheet of text. */
export async function readSample(file: string): Promise<Buffer> {
  await requireFile(file);
  const handle = await open(file).catch((error: unknown) => {
    throw new UserError(`${file} can't be read: ${messageOf(error)}`);
  });
  const { buffer, bytesRead } = await handle
    .read(Buffer.alloc(SAMPLE_BYTES))
    .finally(() => handle.close());

  const sample = buffer.subarray(0, bytesRead);
  if (isBackup(sample)) {
    throw new UserError(
      `${file} is a shop's backup. Restore it with "devanture backup --restore".`,
    );
  }
  // A page or a block may begin with an SVG drawing.
  if (isHeic(sample) || ![undefined, "image/svg+xml"].includes(imageTypeOf(sample))) {
    throw new UserError(`${file} is an image, not a CSV. Upload it in the admin, under Media.`);
  }
  const start = sample.toString("latin1", 0, 16);
  const known = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (known) throw new UserError(`${file} ${known[1]}`);
  return sample;
}

/** Refuses a decoded sample that is empty, binary, or a document of another kind. */
export function requireText(file: string, sample: string): void {
  if (sample.trim() === "") throw new UserError(`${file} is empty. Save or export it again.`);
  // NUL is left out: fixed-width exports pad their cells with it.
  const controls = sample.match(/[^\P{Cc}\0\t\r\n]/gu)?.length ?? 0;
  if (controls > Math.max(8, sample.length / 50) || /^\0+$/.test(sample)) {
    throw new UserError(`${file} is a binary file, not a CSV. ${SAVE_AS_CSV}`);
  }
  if (/^\s*<\?xml/.test(sample) && !/<html[\s>]/i.test(sample)) {
    throw new UserError(`${file} is XML, not a CSV. ${SAVE_AS_CSV}`);
  }
  if (/^--.*\b(MySQL|MariaDB|SQL|database) dump\b/im.test(sample.slice(0, 200))) {
    throw new UserError(`${file} is a database dump, not a CSV. Export its products as CSV.`);
  }
  if (/^\s*(\[\s*)?\{\s*"/.test(sample)) {
    throw new UserError(`${file} is JSON, not a CSV. ${SAVE_AS_CSV}`);
  }
}
