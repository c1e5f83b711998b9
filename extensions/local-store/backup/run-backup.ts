import { existsSync } from "node:fs";
import { stat } from "node:fs/promises";
import path from "node:path";
import { messageOf, UserError, type CommandInput, type Settings } from "devanture/core";
import { openStorage, type Storage } from "devanture/storage";
import pino from "pino";
import { FOR_A_COMMAND, openUnmigrated, sqliteFileOf } from "../database/open";
import { count } from "../import/report/count";
import type { Totals } from "./format";
import { restoreBackup } from "./restore";
import { noShop, readShop, type Shop } from "./take";
import { verifyBackup } from "./verify";
import { writeBackupFile } from "./write-file";

const MOST_NAMED = 10;

const describe = ({ rows, entries, files }: Totals): string =>
  `${count(rows, "row")}, ${count(files, "media file")} and ${count(entries, "stored value")}`;

const newName = (): string =>
  `devanture-${new Date().toISOString().slice(0, 19).replaceAll(":", "")}Z.backup.gz`;

async function withShop<T>(settings: Settings, work: (shop: Shop) => Promise<T>): Promise<T> {
  const db = await openUnmigrated(settings, FOR_A_COMMAND);
  let storage: Storage | undefined;
  try {
    storage = await openStorage(settings, pino({ level: "silent" }));
    return await work({ db, storage, settings });
  } finally {
    await Promise.all([storage?.close(), db.destroy()]);
  }
}

async function take(file: string, settings: Settings): Promise<string[]> {
  if (existsSync(file)) {
    throw new UserError(
      `${file} exists, and was left as it is. Name a new file, or add --restore.`,
    );
  }
  if (!existsSync(path.dirname(file))) {
    throw new UserError(`There is no folder ${path.dirname(file)}. Create it, or name another.`);
  }
  if (!settings.databaseUrl && !existsSync(sqliteFileOf(settings))) throw noShop();
  const totals = await withShop(settings, (shop) => writeBackupFile(file, readShop(shop)));
  const megabytes = ((await stat(file)).size / 1e6).toFixed(1);
  return [`Saved ${describe(totals)} to ${file} (${megabytes} MB).`];
}

async function restore(file: string | undefined, settings: Settings): Promise<string[]> {
  if (file === undefined) throw new UserError("Name the file: devanture backup --restore <file>.");
  const found = await stat(file).catch(() => undefined);
  if (!found?.isFile()) throw new UserError(`${file} is not a file. Check its path.`);

  const backup = await verifyBackup(file);
  const { keptFiles } = await withShop(settings, (shop) => restoreBackup(backup, shop));
  const lines = [`Restored ${describe(backup.totals)}, as of ${backup.header.createdAt}.`];
  if (keptFiles.length === 0) return lines;
  return [
    ...lines,
    `Kept ${count(keptFiles.length, "media file")} already there with another content:`,
    ...keptFiles.slice(0, MOST_NAMED).map((path) => `  ${path}`),
  ];
}

/** `devanture backup`. */
export async function runBackup(
  { args: [file], options, config: { settings } }: CommandInput,
  output: { write(text: string): unknown } = process.stdout,
): Promise<void> {
  try {
    const lines = await (options.restore
      ? restore(file, settings)
      : take(file ?? newName(), settings));
    output.write(`${lines.join("\n")}\n`);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new UserError(
      `The ${options.restore ? "restore" : "backup"} failed: ${messageOf(error)}.`,
    );
  }
}
