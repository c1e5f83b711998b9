import { readFileSync } from "node:fs";
import path from "node:path";
import { COMPATIBLE_NAMES } from "../compat/names";
import { findModule, inPackage, inWorkDir } from "./paths";
import { resolveTheme, type ThemeFiles } from "./theme-files";

/** By import name, the absolute paths to try in order. It has the form of TypeScript's `paths`. */
export type Aliases = Record<string, string[]>;

export interface PackageManifest {
  version: string;
  exports: Record<string, string>;
  devDependencies: Record<string, string>;
}

export const readPackageManifest = (): PackageManifest =>
  JSON.parse(readFileSync(inPackage("package.json"), "utf8"));

/** Every name but `theme/…`, which depends on the project's extensions. */
export function aliasesOf(root: string): Aliases {
  const own = Object.entries(readPackageManifest().exports).map(
    ([name, file]): [string, string] => [path.posix.join("devanture", name), file],
  );
  const names = [...own, ...Object.entries(COMPATIBLE_NAMES)];
  return {
    ...Object.fromEntries(names.map(([name, file]) => [name, [inPackage(file)]])),
    "~/config/*": [
      path.join(root, "config/*"),
      path.join(root, "app/config/*"),
      inPackage("config/*"),
    ],
    "~/graphql/*": [inWorkDir(root, "graphql/*")],
    "~/*": [path.join(root, "app/*")],
  };
}

function resolveAlias(aliases: Aliases, id: string): string | undefined {
  if (Object.hasOwn(aliases, id)) return aliases[id]?.[0];
  for (const [name, targets] of Object.entries(aliases)) {
    if (!name.endsWith("*") || !id.startsWith(name.slice(0, -1))) continue;
    const rest = id.slice(name.length - 1);
    const found = targets.map((target) => findModule(target.slice(0, -1) + rest)).find(Boolean);
    if (found) return found;
  }
  return undefined;
}

/** Finds the file of a `theme/…` or other aliased name. */
export type ResolveName = (id: string, importer: string) => string | undefined;

export function createNameResolver(root: string, theme: ThemeFiles): ResolveName {
  const aliases = aliasesOf(root);
  return (id, importer) => resolveTheme(theme, id, importer) ?? resolveAlias(aliases, id);
}
