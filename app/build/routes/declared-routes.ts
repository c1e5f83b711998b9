import type { RouteConfigEntry } from "@react-router/dev/routes";
import type { DefineRoute } from "../../extension/define-extension";
import { locate, type Layer } from "../layers";

/** The routes that an extension declares with a function. They stand outside every layout. */
export async function declaredRoutes(layer: Layer, root: string): Promise<RouteConfigEntry[]> {
  const top: RouteConfigEntry[] = [];
  let siblings = top;

  const route: DefineRoute = (path, file, optionsOrChildren, lastChildren) => {
    const isChildren = typeof optionsOrChildren === "function";
    const entry: RouteConfigEntry = {
      id: file.replace(/^\.\/|\.[jt]sx?$/g, ""),
      ...(isChildren ? {} : optionsOrChildren),
      path: path?.replace(/^\//, "") || undefined,
      file: locate(layer.owner, "route", file, [layer.folder, root]),
    };
    siblings.push(entry);

    const declareChildren = isChildren ? optionsOrChildren : lastChildren;
    if (!declareChildren) return;
    const outer = siblings;
    siblings = entry.children = [];
    declareChildren();
    siblings = outer;
  };

  await layer.declareRoutes?.((declare) => declare(route));
  return top;
}
