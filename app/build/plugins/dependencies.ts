import { realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { createIdResolver, type Plugin } from "vite";
import { findPackage } from "../extension-packages";
import { inPackage } from "../paths";

/** Two copies of one of these break a page, so a project's code gets Devanture's. */
const SHARED = new Set(["react", "react-dom", "react-router", "graphql", "vite-env-only"]);

const PACKAGE_NAME = /^(?:@[\w.-]+\/)?[\w][\w.-]*(?=\/|$)/;

function realFolder(name: string, from: string): string | undefined {
  const folder = findPackage(name, from);
  return folder && realpathSync(folder);
}

/**
 * The built server imports packages by name, from the project's folder. Where that would find none,
 * or another version than the importer's own, this gives the path of the right one.
 */
export function dependencies(root: string): Plugin {
  const folders = new Map<string, string | undefined>();
  function folderOf(name: string, from: string): string | undefined {
    const key = `${from}\0${name}`;
    if (!folders.has(key)) folders.set(key, realFolder(name, from));
    return folders.get(key);
  }

  return {
    name: "devanture:dependencies",
    enforce: "pre",
    resolveId: {
      filter: { id: PACKAGE_NAME },
      async handler(id, importer = "") {
        const name = PACKAGE_NAME.exec(id)?.[0] ?? "";
        if (isBuiltin(id) || !path.isAbsolute(importer)) return null;
        const from = SHARED.has(name) ? inPackage("package.json") : importer;
        const own = folderOf(name, path.dirname(from));
        if (!own || own === folderOf(name, root)) return null;

        const { environment } = this;
        if (environment.config.consumer === "client")
          return from === importer ? null : this.resolve(id, from);
        const asNode = { mainFields: ["main"], conditions: ["node"] };
        const file = await createIdResolver(environment.getTopLevelConfig(), asNode)(
          environment,
          id,
          from,
        );
        return file ? { id: file, external: /\.[cm]?js$/.test(file) && "relative" } : null;
      },
    },
  };
}
