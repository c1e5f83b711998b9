import { isBuiltin } from "node:module";
import path from "node:path";
import { createIdResolver, type Plugin } from "vite";
import { SHARED_PACKAGES, findPackage } from "../packages";

const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;

/**
 * The built server imports packages by name, from its own folder. Where that would find another
 * version than the importer's, this gives the path of the right one.
 */
export function dependencies(serverFolder: string): Plugin {
  // With every chunk in one folder, one relative path holds for all, and the project can move.
  const rollupOptions = {
    makeAbsoluteExternalsRelative: false,
    output: { chunkFileNames: "[name]-[hash].js" },
  };
  return {
    name: "devanture:dependencies",
    enforce: "pre",
    config: () => ({
      resolve: { dedupe: SHARED_PACKAGES },
      environments: { ssr: { build: { rollupOptions } } },
    }),
    applyToEnvironment: ({ name, config }) => name === "ssr" && config.command === "build",
    resolveId: {
      filter: { id: PACKAGE_NAME },
      async handler(id, importer = "") {
        const name = PACKAGE_NAME.exec(id)?.[0] ?? "";
        if (isBuiltin(id) || SHARED_PACKAGES.includes(name) || !path.isAbsolute(importer))
          return null;
        const own = findPackage(name, path.dirname(importer));
        if (!own || own === findPackage(name, serverFolder)) return null;

        const asNode = { mainFields: ["main"], conditions: ["node"], extensions: [".js"] };
        const resolve = createIdResolver(this.environment.getTopLevelConfig(), asNode);
        const file = await resolve(this.environment, id, importer);
        if (!file || !/\.[cm]?js$/.test(file)) return file;
        return { id: path.relative(serverFolder, file).replaceAll(path.sep, "/"), external: true };
      },
    },
  };
}
