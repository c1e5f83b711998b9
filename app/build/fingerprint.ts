import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { isFile } from "./paths";

/** What a build was made from, relative to the project, so that the project can move. */
export interface BuildInputs {
  folders: string[];
  globs: string[];
  files: string[];
}

function filesOf(root: string, { folders, globs, files }: BuildInputs): string[] {
  const inFolders = folders.flatMap((folder) =>
    globSync("**/*", { cwd: path.resolve(root, folder), ignore: ["**/*.test.*"] }).map((file) =>
      path.join(folder, file),
    ),
  );
  return [...new Set([...files, ...inFolders, ...globSync(globs, { cwd: root })])]
    .filter((file) => isFile(path.resolve(root, file)))
    .sort();
}

/** By content, since a checkout or a copy into an image changes every file's date. */
export function fingerprint(root: string, inputs: BuildInputs): string {
  const hash = createHash("sha256");
  for (const file of filesOf(root, inputs)) {
    hash.update(`\0${file}\0`).update(readFileSync(path.resolve(root, file)));
  }
  return hash.digest("hex");
}

export function wasSavedSince(time: number, root: string, inputs: BuildInputs): boolean {
  return filesOf(root, inputs).some((file) => statSync(path.resolve(root, file)).ctimeMs > time);
}
