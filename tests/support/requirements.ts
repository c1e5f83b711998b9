import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** Real catalogues and content, which are licensed apart and kept beside the checkout. */
export const sharedData = fileURLToPath(new URL("../../../shared/data", import.meta.url));

export function findOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return names.flatMap((name) => folders.map((dir) => path.join(dir, name))).find(existsSync);
}

/** True, after saying so, when tests must be skipped. In CI nothing may be missing. */
function lacks(what: string, present: boolean): boolean {
  if (present) return false;
  if (process.env.CI) throw new Error(`${what} is missing, and CI skips no test.`);
  process.stderr.write(`Skipped: the tests that need ${what}, which is not here.\n`);
  return true;
}

export const lacksSharedData = (): boolean => lacks("../shared/data", existsSync(sharedData));

export const lacksRedis = (): boolean => lacks("redis-server", !!findOnPath("redis-server"));

export const lacksXmllint = (): boolean => lacks("xmllint", !!findOnPath("xmllint"));
