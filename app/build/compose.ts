import { Kind, isExecutableDefinitionNode, print } from "graphql";
import { globSync } from "tinyglobby";
import type { Project } from "../extension/define-config";
import { unknownKeys } from "../extension/unknown-keys";
import { UserError } from "../extension/user-error";
import { orderModules } from "../graphql/order-modules";
import { composeTypes, type TypeSource } from "../graphql/schema";
import { createNameResolver, type ResolveName } from "./aliases";
import { featuresModule } from "./features";
import { generateTypes } from "./graphql/generate-types";
import { GRAPHQL_FILE, readDocuments } from "./graphql/read-document";
import { foldersOf, layersOf, type Layer } from "./layers";
import { loadProject } from "./load-project";
import { inWorkDir } from "./paths";
import { composeRoutes, type ComposedRoutes } from "./routes/compose-routes";
import type { SourceFacts } from "./source-plugins";
import { readThemeFiles, winningFiles, type ThemeFiles } from "./theme-files";
import { readCatalog } from "./translations";
import { writeTsconfig } from "./tsconfig";
import { writeIfChanged } from "./write-file";

/** A project's extensions, merged into what Vite builds. */
export interface Composition extends SourceFacts {
  routes: ComposedRoutes;
  /** What it was made from: the folders and globs that were listed, and the files that were read. */
  folders: string[];
  globs: string[];
  files: string[];
}

const glob = (patterns: string[]): string[] => globSync(patterns, { absolute: true }).sort();

function documentFiles(layers: Layer[], theme: ThemeFiles): string[] {
  const besideRoutes = layers.flatMap(({ routesFolder: cwd }) =>
    cwd ? globSync("**/*.{gql,graphql}", { cwd, absolute: true }).sort() : [],
  );
  // A glob may well cover a theme folder, whose files count only if nothing replaces them.
  const inThemes = new Set(theme.flatMap((files) => [...files.values()]));
  const named = glob(layers.flatMap((layer) => layer.documentGlobs)).filter(
    (file) => GRAPHQL_FILE.test(file) && !inThemes.has(file),
  );
  return [...winningFiles(theme, GRAPHQL_FILE).values(), ...besideRoutes, ...named];
}

function readSchemaFiles(layers: Layer[], resolve: ResolveName): (TypeSource & { file: string })[] {
  return layers.flatMap(({ owner, schemaGlobs }) => {
    const files = glob(schemaGlobs);
    if (schemaGlobs.length > 0 && files.length === 0) {
      throw new UserError(`${owner} has a graphql.schema that matches no file: ${schemaGlobs[0]}`);
    }
    return [...readDocuments(files, resolve)].flatMap(([file, all]) => {
      const definitions = all.filter((node) => !isExecutableDefinitionNode(node));
      const typeDefs = print({ kind: Kind.DOCUMENT, definitions });
      return typeDefs ? [{ file, label: `${owner}, in ${file}`, typeDefs }] : [];
    });
  });
}

async function compose(project: Project, root: string): Promise<Composition> {
  for (const warning of unknownKeys(project.extensions)) console.warn(warning);
  const layers = layersOf(project, root);
  const themeFolders = layers.flatMap((layer) => layer.themes);
  const theme = readThemeFiles(themeFolders);
  const resolve = createNameResolver(root, theme);
  writeTsconfig(root, themeFolders);

  const typeDefs = readSchemaFiles(layers, resolve);
  const modules = orderModules(project.extensions);
  const schema = composeTypes(modules, typeDefs);
  const scalars = Object.assign({}, ...modules.map(({ module }) => module.scalarTypes));
  const documents = readDocuments(documentFiles(layers, theme), resolve);
  const definitions = [...documents.values()].flat().filter(isExecutableDefinitionNode);
  writeIfChanged(
    inWorkDir(root, "graphql/graphql.ts"),
    await generateTypes(schema, definitions, scalars),
  );

  const serverData = {
    extensionNames: project.extensions.map(({ name }) => name),
    translations: layers.flatMap((layer) => layer.translations).map(readCatalog),
    typeDefs,
  };
  return {
    theme,
    definitions,
    routes: await composeRoutes(root, layers, theme),
    modules: {
      features: await featuresModule(project.extensions),
      "server-data": Object.entries(serverData)
        .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
        .join("\n"),
    },
    folders: foldersOf(layers),
    globs: layers.flatMap((layer) => [...layer.schemaGlobs, ...layer.documentGlobs]),
    files: [...documents.keys(), ...typeDefs.map(({ file }) => file)],
  };
}

/** It also writes what editors need: `~/graphql/graphql`, and the tsconfig to extend. */
export async function composeProject(root: string): Promise<Composition> {
  const loaded = await loadProject(root);
  const composition = await compose(loaded.project, root).finally(() => loaded.close());
  return { ...composition, files: [...loaded.files, ...composition.files] };
}
