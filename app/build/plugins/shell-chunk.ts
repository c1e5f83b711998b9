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
  };
}
