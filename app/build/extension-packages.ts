import { readFileSync } from "node:fs";
import path from "node:path";
import { isFile } from "./paths";

/** The folder of a package, as an import from inside `from` finds it. */
export function findPackage(name: string, from: string): string | undefined {
  const folder = path.join(from, "node_modules", name);
  if (isFile(path.join(folder, "package.json"))) return folder;
  return path.dirname(from) === from ? undefined : findPackage(name, path.dirname(from));
}

function dependenciesOf(folder: string | undefined, kinds: string[]): string[] {
  const file = folder && path.join(folder, "package.json");
  const manifest = file && isFile(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  return kinds.flatMap((kind) => Object.keys(manifest[kind] ?? {}));
}

/** The project's dependencies that depend on Devanture. They are built as source, like its own files. */
export function extensionPackagesOf(root: string): string[] {
  return dependenciesOf(root, ["dependencies", "devDependencies"]).filter((name) =>
    dependenciesOf(findPackage(name, root), ["dependencies", "peerDependencies"]).some(
      (dependency) => dependency === "devanture" || dependency.startsWith("@front-commerce/"),
    ),
  );
}
