import { existsSync, readdirSync } from "node:fs";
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

/** Debian keeps the server's programs off the PATH. */
export function postgresBin(): string | undefined {
  const versions = existsSync("/usr/lib/postgresql") ? readdirSync("/usr/lib/postgresql") : [];
  const inDebian = versions.map((version) => `/usr/lib/postgresql/${version}/bin/initdb`);
  const initdb = findOnPath("initdb") ?? inDebian.findLast(existsSync);
  return initdb && path.dirname(initdb);
}

export const lacksPostgres = (): boolean => lacks("PostgreSQL", !!postgresBin());

export const lacksXmllint = (): boolean => lacks("xmllint", !!findOnPath("xmllint"));
