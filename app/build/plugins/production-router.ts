import type { Plugin } from "vite";

/** React Router exports only its development build, whose warnings no shopper needs to download. */
export function productionRouter(): Plugin {
  return {
    name: "devanture:production-router",
    enforce: "pre",
    applyToEnvironment: ({ name, config }) => name === "client" && config.command === "build",
    resolveId: {
      filter: { id: /^react-router(\/dom)?$/ },
      async handler(source, importer, options) {
        const found = await this.resolve(source, importer, options);
        return (
          found && { ...found, id: found.id.replace("/dist/development/", "/dist/production/") }
        );
      },
    },
  };
}
