import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";

/** No reader sees half of the file, and no watcher is woken when nothing changes. */
export function writeIfChanged(file: string, content: string): void {
  if (existsSync(file) && readFileSync(file, "utf8") === content) return;
  mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, content);
  renameSync(draft, file);
}

export const writeJson = (file: string, value: unknown): void =>
  writeIfChanged(file, `${JSON.stringify(value, null, 2)}\n`);
