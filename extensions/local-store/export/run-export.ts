import fs from "node:fs/promises";
import type { Writable } from "node:stream";
import { codeOf, messageOf, UserError, type CommandInput } from "devanture/core";
import currencies from "~/config/currencies";
import { count } from "../import/report/count";
import { openStore } from "../open-store";
import { exportProducts } from "./export-products";

type Write = (output: Writable) => Promise<number>;

const isSystemError = (error: unknown): boolean => error instanceof Error && "syscall" in error;

/** An earlier export stays whole until this one is. */
async function writeFile(file: string, write: Write): Promise<number> {
  const target = await fs.realpath(file).catch(() => file);
  const existing = await fs.stat(target).catch(() => undefined);
  if (existing?.isDirectory()) throw new UserError(`${file} is a folder. Name a file in it.`);
  // A device or a pipe is written to, never replaced.
  const draft = existing && !existing.isFile() ? target : `${target}.${process.pid}.part`;
  try {
    const handle = await fs.open(draft, "w", existing?.mode);
    const products = await write(handle.createWriteStream());
    if (draft !== target) await fs.rename(draft, target);
    return products;
  } catch (error) {
    if (draft !== target) await fs.rm(draft, { force: true }).catch(() => {});
    throw error;
  }
}

/** `devanture export`. */
export async function runExport({ args: [file], config }: CommandInput): Promise<void> {
  const store = await openStore(config.settings);
  const write: Write = (output) => exportProducts(store, output, { currency: currencies.base });
  try {
    if (file === undefined || file === "-") {
      await write(process.stdout);
    } else {
      const products = await writeFile(file, write);
      process.stdout.write(`Exported ${count(products, "product")} to ${file}.\n`);
    }
  } catch (error) {
    // The reader has had enough, as `head` does.
    if (codeOf(error) === "EPIPE") return;
    if (!isSystemError(error)) throw error;
    const cause = codeOf(error) === "ENOENT" ? "its folder does not exist" : messageOf(error);
    throw new UserError(`${file ?? "The export"} can't be written: ${cause}.`);
  } finally {
    await store.close();
  }
}
