import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { isFile } from "./paths";

/** What a build was made from, relative to the project, so that the project can move. */
export interface BuildInputs {
  folders: string[];
  files: string[];
}

/** By content, since a checkout or a copy into an image changes every file's date. */
export function fingerprint(root: string, { folders, files }: BuildInputs): string {
  const inFolders = folders.flatMap((folder) =>
    globSync("**/*", { cwd: path.resolve(root, folder), ignore: ["**/*.test.*"] }).map((file) =>
      path.join(folder, file),
    ),
  );
  const hash = createHash("sha256");
  for (const file of [...new Set([...files, ...inFolders])].sort()) {
    const absolute = path.resolve(root, file);
    if (isFile(absolute)) hash.update(`\0${file}\0`).update(readFileSync(absolute));
  }
  return hash.digest("hex");
}
