import type { RouteConfigEntry } from "@react-router/dev/routes";
import { UserError } from "../../extension/user-error";
import type { Layer } from "../layers";
import { inPackage, inWorkDir } from "../paths";
import type { ThemeFiles } from "../theme-files";
import { writeIfChanged } from "../write-file";
import { declaredRoutes } from "./declared-routes";
import { readFlatFolder } from "./flat-folder";
import { partsOf, placeOf } from "./flat-name";
import { layoutModule, readThemeRoutes } from "./theme-routes";

export interface ComposedRoutes {
  table: RouteConfigEntry[];
  /** The files that an override replaced. It may still import them. */
  replaced: string[];
}

/** Two pages on one URL would leave it to chance which is served. */
function refuseTwins(files: Map<string, string>): void {
  const names = new Set(files.keys());
  const parents = new Set([...names].map((name) => placeOf(name, names).parent));
  const owners = new Map<string, string>();
  for (const [name, file] of files) {
    const { pattern, index } = placeOf(name, names);
    if (parents.has(name) || (!index && partsOf(name).at(-1)?.startsWith("_"))) continue;
    const key = pattern.replace(/:[\w-]+/g, ":").toLowerCase();
    const twin = owners.get(key);
    if (twin) {
      throw new UserError(
        `${twin} and ${file} both serve /${pattern}. To replace a route, give your file its name.`,
      );
    }
    owners.set(key, file);
  }
}

function treeOf(files: Map<string, string>): RouteConfigEntry[] {
  const names = new Set(files.keys());
  const routes = [...files].map(([name, file]) => ({ name, file, ...placeOf(name, names) }));
  if (!routes.some(({ pattern }) => pattern === "*")) {
    const file = inPackage("app/dynamic-routes/not-found.ts");
    routes.push({ name: "$", file, ...placeOf("$", names) });
  }
  const childrenOf = (parent?: string): RouteConfigEntry[] =>
    routes
      .filter((route) => route.parent === parent)
      .map(({ name, file, path, index }) => {
        const common = { id: `routes/${name}`, file, path };
        return index ? { ...common, index } : { ...common, children: childrenOf(name) };
      });
  return childrenOf();
}

export async function composeRoutes(
  root: string,
  layers: Layer[],
  theme: ThemeFiles,
): Promise<ComposedRoutes> {
  const themeRoutes = readThemeRoutes(theme);
  const brought: [name: string, file: string][] = [];
  const declared = new Map<string | undefined, RouteConfigEntry>();

  for (const layer of layers) {
    for (const { name, file, isLayout } of themeRoutes) {
      if (!layer.themes.some((folder) => file.startsWith(folder))) continue;
      const wrapper = inWorkDir(root, "layouts", `${name}.jsx`);
      if (isLayout) writeIfChanged(wrapper, layoutModule(file));
      brought.push([name, isLayout ? wrapper : file]);
    }
    if (layer.routesFolder) brought.push(...readFlatFolder(layer.routesFolder));
    for (const entry of await declaredRoutes(layer, root))
      declared.set(entry.path ?? entry.id, entry);
  }

  const files = new Map(brought);
  refuseTwins(files);
  return {
    // Between routes that rank the same, the router takes the first.
    table: [...declared.values(), ...treeOf(files)],
    replaced: brought.flatMap(([name, file]) => (files.get(name) === file ? [] : file)),
  };
}
