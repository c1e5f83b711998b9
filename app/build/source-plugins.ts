import type { DefinitionNode } from "graphql";
import type { PluginOption } from "vite";
import { createNameResolver } from "./aliases";
import { extensionPackagesOf } from "./packages";
import { envOnly } from "./plugins/env-only";
import { graphqlFiles } from "./plugins/graphql";
import { jsxInJs } from "./plugins/jsx-in-js";
import { resolveNames } from "./plugins/resolve";
import { virtualModules } from "./plugins/virtual";
import type { ThemeFiles } from "./theme-files";

export interface SourceFacts {
  theme: ThemeFiles;
  /** The operations and fragments that every document may use. */
  definitions: DefinitionNode[];
  /** By `virtual:devanture/…` name, the module's source. */
  modules: Record<string, string>;
}

/** Before the config file is read, nothing is known of the extensions. */
export const NO_EXTENSIONS: SourceFacts = { theme: [], definitions: [], modules: {} };

/** What Vite needs to read a project's source, wherever it runs: commands, builds and tests. */
export function sourcePlugins(
  root: string,
  { theme, definitions, modules }: SourceFacts,
): PluginOption[] {
  const packages = extensionPackagesOf(root);
  const noExternal = [
    /^devanture\b/,
    /^@front-commerce\//,
    /^@remix-run\/(node|react)$/,
    ...packages,
  ];
  return [
    { name: "devanture:packages", config: () => ({ ssr: { noExternal } }) },
    resolveNames(root, theme),
    graphqlFiles(createNameResolver(root, theme), definitions),
    jsxInJs(packages),
    virtualModules(modules),
    envOnly(),
  ];
}
