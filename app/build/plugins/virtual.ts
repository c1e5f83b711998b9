import type { Plugin } from "vite";

const PREFIX = "virtual:devanture/";

/** Serves generated sources, by the name that follows `virtual:devanture/`. */
export function virtualModules(modules: Record<string, string>): Plugin {
  const sources = new Map(
    Object.entries(modules).map(([name, code]) => [`\0${PREFIX}${name}`, code]),
  );
  return {
    name: "devanture:virtual",
    resolveId: {
      filter: { id: new RegExp(`^${PREFIX}`) },
      handler: (id) => (sources.has(`\0${id}`) ? `\0${id}` : null),
    },
    load: { filter: { id: new RegExp(PREFIX) }, handler: (id) => sources.get(id) },
  };
}
