import type { Plugin } from "vite";
import { createNameResolver } from "../aliases";
import { findConfigFile } from "../paths";
import { winningFiles, type ThemeFiles } from "../theme-files";

const ALIASED =
  /^(theme\/|~\/|devanture\/|web\/core\/|@front-commerce\/|@remix-run\/(node|react)$)/;

/** Answers `theme/…`, `~/…`, our entry points, and the names that existing extensions import. */
export function resolveNames(root: string, theme: ThemeFiles): Plugin {
  const resolve = createNameResolver(root, theme);
  // A stylesheet's `@import` goes through no plugin, but it does go through the aliases.
  const styles = [...winningFiles(theme, /\.(css|s[ac]ss)$/)];
  return {
    name: "devanture:names",
    enforce: "pre",
    config: () => ({
      resolve: {
        alias: [
          { find: "virtual:devanture/config", replacement: findConfigFile(root) ?? "" },
          ...styles.map(([find, replacement]) => ({ find, replacement })),
        ],
      },
    }),
    resolveId: {
      filter: { id: ALIASED },
      async handler(source, importer = "", options) {
        const [id = "", query] = source.split("?");
        const file = resolve(id, importer.replace(/\?.*/, ""));
        // Vite's own resolver has the last word, so that a file has one id however it is named.
        if (file) return this.resolve(query ? `${file}?${query}` : file, importer, options);
        if (!id.startsWith("@front-commerce/")) return null;
        return this.error(
          `${importer} imports "${id}", which Devanture does not provide. See docs/compatibility.md.`,
        );
      },
    },
  };
}
