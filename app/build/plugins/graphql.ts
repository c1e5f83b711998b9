import { Kind, visit, type DefinitionNode, type DocumentNode } from "graphql";
import type { Plugin } from "vite";
import type { ResolveName } from "../aliases";
import { GRAPHQL_FILE, isFragment, readDocuments } from "../graphql/read-document";

/** The definitions, with the fragments that they spread. */
function withFragments(own: DefinitionNode[], known: DefinitionNode[]): DefinitionNode[] {
  const fragments = new Map(
    [...known, ...own].filter(isFragment).map((node) => [node.name.value, node]),
  );
  const needed = new Set(own);
  for (const definition of needed) {
    visit(definition, {
      FragmentSpread({ name }) {
        const fragment = fragments.get(name.value);
        if (fragment) needed.add(fragment);
      },
    });
  }
  return [...needed];
}

/** Makes a `.gql` file a module whose default export is its document. */
export function graphqlFiles(resolve: ResolveName, shared: DefinitionNode[]): Plugin {
  return {
    name: "devanture:graphql",
    enforce: "pre",
    load: {
      filter: { id: GRAPHQL_FILE },
      handler(file) {
        const read = readDocuments([file], resolve);
        for (const imported of read.keys()) this.addWatchFile(imported);
        const all = [...read.values()].flat();
        const own = read.get(file) ?? [];
        // An import brings its types whole, and its fragments where they are used.
        const kept = all.filter(
          (node) =>
            own.includes(node) || !(isFragment(node) || node.kind === Kind.OPERATION_DEFINITION),
        );
        const document: DocumentNode = {
          kind: Kind.DOCUMENT,
          definitions: withFragments(kept, [...shared, ...all]),
        };
        const json = JSON.stringify(document, (key, value) => (key === "loc" ? undefined : value));
        return { code: `export default ${json};`, map: { mappings: "" }, moduleType: "js" };
      },
    },
  };
}
