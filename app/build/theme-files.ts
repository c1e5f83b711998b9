import path from "node:path";
import { globSync } from "tinyglobby";
import { spellingsOf } from "./paths";

/** The theme folders from the highest down, each with its files by their `theme/…` name. */
export type ThemeFiles = Map<string, string>[];

export function readThemeFiles(folders: string[]): ThemeFiles {
  return folders.toReversed().map((folder) => {
    const files = globSync("**/*", { cwd: folder }).sort();
    return new Map(files.map((file) => [`theme/${file}`, path.join(folder, file)]));
  });
}

/** An override that imports its own name gets the file that it replaces. */
export function resolveTheme(theme: ThemeFiles, id: string, importer?: string): string | undefined {
  const spellings = spellingsOf(id);
  const found = theme.flatMap(
    (files) => spellings.map((name) => files.get(name)).find(Boolean) ?? [],
  );
  return found[found.indexOf(importer ?? "") + 1];
}

/** The files that win, among those whose name matches. */
export function winningFiles(theme: ThemeFiles, pattern: RegExp): Map<string, string> {
  const all = theme.toReversed().flatMap((files) => [...files]);
  return new Map(all.filter(([name]) => pattern.test(name)));
}
