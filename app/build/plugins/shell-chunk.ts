import type { RouteConfigEntry } from "@react-router/dev/routes";
import type { Plugin, Rolldown } from "vite";
import { inPackage } from "../paths";

/** The layouts around the catch-all route, which are those of a shop's ordinary pages. */
function mainLayouts(routes: RouteConfigEntry[]): string[] {
  const layout = routes.find(
    ({ path, children }) => !path && children?.some((child) => child.path === "*"),
  );
  return layout ? [layout.file] : [];
}

/** Every page imports its entry point, but only its users should load GraphQL's printer. */
const ON_DEMAND = inPackage("app/preload/graphql-with-preload.tsx");

/**
 * Every page has the shell's stylesheet, but under a URL that the router ends with `#`. The first
 * `import()` would add it again, last in the cascade, and restyle the page. So where an import
 * lists it as a need, this names the shell's script, which Vite does find in the page.
 */
function dropShellStylesFromImports(bundle: Rolldown.OutputBundle): void {
  const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
  const shell = chunks.find(({ name }) => name === "shell");
  if (!shell) return;
  for (const styles of shell.viteMetadata?.importedCss ?? [])
    for (const chunk of chunks)
      chunk.code = chunk.code.replaceAll(`"${styles}"`, `"${shell.fileName}"`);
}

/**
 * Puts the code that every page needs in one file. Left alone, the bundler cuts it into a score of
 * small ones, which compress worse, and which queue for a connection in front of the page's photos.
 */
export function shellChunk(routes: RouteConfigEntry[]): Plugin {
  const starts = [
    inPackage("app/entry.client.tsx"),
    inPackage("app/root.tsx"),
    ...mainLayouts(routes),
  ];
  let shell: Set<string> | undefined;

  function name(id: string, graph: Rolldown.ChunkingContext): string | null {
    if (!shell) {
      shell = new Set(starts);
      for (const file of shell)
        for (const imported of graph.getModuleInfo(file)?.importedIds ?? [])
          if (imported !== ON_DEMAND) shell.add(imported);
      // This one starts the page as soon as it runs.
      shell.delete(inPackage("app/entry.client.tsx"));
    }
    return shell.has(id) ? "shell" : null;
  }

  const rollupOptions = { output: { codeSplitting: { groups: [{ name }] } } };
  return {
    name: "devanture:shell-chunk",
    config: () => ({ environments: { client: { build: { rollupOptions } } } }),
    // Or the bundler would draw all that it exports into the shell, used there or not.
    transform: {
      filter: { id: inPackage("app/public-api/preload.ts") },
      handler: () => ({ moduleSideEffects: false }),
    },
    generateBundle: { order: "post", handler: (_, bundle) => dropShellStylesFromImports(bundle) },
  };
}
