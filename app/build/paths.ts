import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { CONFIG_FILE } from "../extension/define-config";
import { UserError } from "../extension/user-error";

/** Where Devanture itself is: a checkout, or a folder in some project's node_modules. */
export const packageRoot = path.resolve(fileURLToPath(import.meta.url), "../../..");

export const inPackage = (...parts: string[]): string => path.join(packageRoot, ...parts);

/** Everything generated for a project is under this folder, which is safe to delete. */
export const inWorkDir = (root: string, ...parts: string[]): string =>
  path.join(root, ".devanture", ...parts);

export const SCRIPT_EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mjs"];

export const isFile = (file: string): boolean => existsSync(file) && statSync(file).isFile();

/** The paths that an import may mean, in the order in which they are tried. */
export function spellingsOf(imported: string): string[] {
  return [
    imported,
    ...SCRIPT_EXTENSIONS.map((extension) => imported + extension),
    ...SCRIPT_EXTENSIONS.map((extension) => `${imported}/index${extension}`),
  ];
}

export const findModule = (imported: string): string | undefined =>
  spellingsOf(imported).find(isFile);

export function findConfigFile(root: string): string | undefined {
  return findModule(path.join(root, path.parse(CONFIG_FILE).name));
}

/** The nearest folder, from `start` upwards, that has a config file. */
export function findProjectRoot(start: string): string | undefined {
  if (findConfigFile(start)) return start;
  return path.dirname(start) === start ? undefined : findProjectRoot(path.dirname(start));
}

export function requireProjectRoot(start: string): string {
  const root = findProjectRoot(start);
  if (root) return root;
  throw new UserError(
    `There is no ${CONFIG_FILE} in ${start} or above it. Run "npx devanture init" to make a shop.`,
  );
}
