import path from "node:path";
import { aliasesOf } from "./aliases";
import { inPackage, inWorkDir } from "./paths";
import { writeJson } from "./write-file";

export const generatedTsconfig = (root: string): string => inWorkDir(root, "tsconfig.json");

/** What a project's tsconfig.json extends, so that TypeScript finds each import where Vite does. */
export function writeTsconfig(root: string, themeFolders: string[]): void {
  const relative = (file: string): string =>
    `./${path.relative(inWorkDir(root), file).replaceAll(path.sep, "/")}`;
  const aliases = {
    ...aliasesOf(root),
    "theme/*": themeFolders.toReversed().map((folder) => path.join(folder, "*")),
  };
  const paths = Object.entries(aliases).map(([name, targets]) => [name, targets.map(relative)]);

  writeJson(generatedTsconfig(root), {
    extends: relative(inPackage("app/build/tsconfig.base.json")),
    compilerOptions: { allowJs: true, paths: Object.fromEntries(paths) },
    files: [
      "virtual-modules.d.ts",
      "browser/globals.d.ts",
      "compat/types.d.ts",
      "compat/types-bridge.ts",
    ].map((file) => relative(inPackage("app", file))),
  });
}
