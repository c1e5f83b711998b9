import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Project } from "../extension/define-config";
import type { RemixExtension } from "../extension/define-extension";
import { UserError } from "../extension/user-error";
import { inPackage } from "./paths";

/** What one extension, or the project itself, brings as files. All paths are absolute. */
export interface Layer {
  /** For messages: `Extension "acme"`. */
  owner: string;
  /** What the layer's own relative paths start from. */
  folder: string;
  themes: string[];
  translations: string[];
  routesFolder?: string;
  declareRoutes?: Exclude<RemixExtension["routes"], string>;
  schemaGlobs: string[];
  documentGlobs: string[];
}

const list = (value: string | string[] | undefined): string[] => [value ?? []].flat();

/** The first of the folders that a relative path may start from in which it exists. */
export function locate(owner: string, what: string, relative: string, bases: string[]): string {
  const candidates = [...new Set(bases)].map((base) => path.resolve(base, relative));
  const found = candidates.find(existsSync);
  if (found) return found;
  throw new UserError(
    `${owner} names "${relative}" as its ${what}, but there is no ${candidates.join(" and no ")}. ` +
      "Create it, or correct the path.",
  );
}

function folderOf(owner: string, url: string): string {
  if (url.startsWith("file:")) return path.dirname(fileURLToPath(url));
  throw new UserError(`${owner} has "${url}" where import.meta.url is expected.`);
}

function layerOf(extension: RemixExtension, root: string): Layer {
  const { name, meta, routes, graphql } = extension;
  const owner = `Extension "${name}"`;
  const routesBase = typeof routes === "string" ? folderOf(owner, routes) : undefined;
  const folder = meta ? folderOf(owner, meta.url) : (routesBase ?? root);
  const bases = [folder, root];
  const globs = (patterns: string | string[] | undefined): string[] =>
    list(patterns).flatMap((pattern) => bases.map((base) => path.resolve(base, pattern)));
  return {
    owner,
    folder,
    themes: list(extension.theme).map((theme) => locate(owner, "theme", theme, bases)),
    translations: list(extension.translations).map((at) =>
      locate(owner, "translations", at, bases),
    ),
    routesFolder: routesBase && locate(owner, "routes", "routes", [routesBase]),
    declareRoutes: typeof routes === "function" ? routes : undefined,
    schemaGlobs: globs(graphql?.schema),
    documentGlobs: globs(graphql?.codegen),
  };
}

/** From the lowest to the highest: the kernel's defaults, the extensions, the project's own files. */
export function layersOf(project: Project, root: string): Layer[] {
  const none = { translations: [], schemaGlobs: [], documentGlobs: [] };
  return [
    {
      ...none,
      owner: "The kernel",
      folder: inPackage("app"),
      themes: [inPackage("app/base-theme")],
    },
    ...project.extensions.map((extension) => layerOf(extension, root)),
    {
      ...none,
      owner: "The project",
      folder: root,
      themes: [path.join(root, "app/theme")],
      translations: ["lang", "translations"].map((name) => path.join(root, name)),
      routesFolder: path.join(root, "app/routes"),
    },
  ];
}

/** The folders in which a new or a removed file changes the build. Some may not exist. */
export function foldersOf(layers: Layer[]): string[] {
  return layers.flatMap((layer) =>
    [layer.themes, layer.translations, layer.routesFolder ?? []].flat(),
  );
}
