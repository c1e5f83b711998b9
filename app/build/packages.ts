import { mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { isFile, packageRoot } from "./paths";

/** Two copies of one of these break a page, so a project's code gets Devanture's. */
export const SHARED_PACKAGES = ["react", "react-dom", "react-router", "graphql", "vite-env-only"];

/** The real folder of a package, as an import from inside `from` finds it. */
export function findPackage(name: string, from: string): string | undefined {
  const folder = path.join(from, "node_modules", name);
  if (isFile(path.join(folder, "package.json"))) return realpathSync(folder);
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

/**
 * Lets a folder of the project import Devanture's dependencies by name. It can already when they
 * are hoisted, but not under pnpm or `npm link`, or when the project has another version of one.
 */
export function linkDependencies(folder: string): void {
  for (const name of dependenciesOf(packageRoot, ["dependencies"])) {
    const own = findPackage(name, packageRoot);
    if (!own || own === findPackage(name, folder)) continue;
    const link = path.join(folder, "node_modules", name);
    mkdirSync(path.dirname(link), { recursive: true });
    rmSync(link, { force: true });
    symlinkSync(path.relative(path.dirname(link), own), link, "junction");
  }
}
