import { readFileSync } from "node:fs";
import path from "node:path";
import {
  GraphQLError,
  Kind,
  Source,
  parse,
  type DefinitionNode,
  type FragmentDefinitionNode,
} from "graphql";
import { UserError } from "../../extension/user-error";
import type { ResolveName } from "../aliases";
import { isFile } from "../paths";

export const GRAPHQL_FILE = /\.(gql|graphql)$/;

/** `file:line:column: message` */
export function describeError({ message, nodes, source, locations }: GraphQLError): string {
  const places = nodes?.flatMap(({ loc }) =>
    loc ? `${loc.source.name}:${loc.startToken.line}:${loc.startToken.column}` : [],
  );
  const [first] = locations ?? [];
  return `${places?.join(" and ") ?? `${source?.name}:${first?.line}:${first?.column}`}: ${message}`;
}

function parseFile(file: string, text: string): readonly DefinitionNode[] {
  if (/^\s*(#.*\s*)*$/.test(text)) return [];
  try {
    return parse(new Source(text, file)).definitions;
  } catch (error) {
    throw error instanceof GraphQLError ? new UserError(describeError(error)) : error;
  }
}

/** The definitions of some files and of those that they `#import`, by file. */
export function readDocuments(
  files: Iterable<string>,
  resolve: ResolveName,
): Map<string, readonly DefinitionNode[]> {
  const read = new Map<string, readonly DefinitionNode[]>();
  const pending = new Set(files);
  for (const file of pending) {
    const text = readFileSync(file, "utf8");
    read.set(file, parseFile(file, text));
    for (const [, id = ""] of text.matchAll(/^\s*#\s*import\s+(?:.*\sfrom\s+)?["'](.+?)["']/gm)) {
      const imported = id.startsWith(".") ? path.resolve(file, "..", id) : resolve(id, file);
      if (!imported || !isFile(imported)) {
        throw new UserError(`${file} imports "${id}", which does not exist.`);
      }
      pending.add(imported);
    }
  }
  return read;
}

export const isFragment = (node: DefinitionNode): node is FragmentDefinitionNode =>
  node.kind === Kind.FRAGMENT_DEFINITION;
