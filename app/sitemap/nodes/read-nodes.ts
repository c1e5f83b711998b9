import { assertInterfaceType, execute, parse, type GraphQLSchema } from "graphql";
import type { GraphQLContext } from "../../graphql/module";
import type { SitemapEntry } from "../entry";
import { BATCH_SIZE, batchesOf } from "../read-source";
import type { NodeReader } from "../sources";
import { GivenNodes } from "./schema";

const document = parse(
  "{ sitemap { nodes { url: path priority lastmod changefreq images: seoImages { loc } } } }",
);

/** Nodes become entries through their type's own resolvers. */
export function createNodeReader(schema: GraphQLSchema, contextValue: GraphQLContext): NodeReader {
  const sitemapable = schema.getPossibleTypes(assertInterfaceType(schema.getType("Sitemapable")));
  const typeNames = new Set(sitemapable.map(({ name }) => name));

  /** A node of a type that is not `Sitemapable` has only its own fields to go by. */
  function readable(node: SitemapEntry): object {
    const name: string | undefined = Object(node).__typename;
    const isPlain = name !== undefined && !typeNames.has(name);
    return isPlain ? { ...node, __typename: "SitemapPage" } : node;
  }

  async function entriesOf(nodes: SitemapEntry[]): Promise<SitemapEntry[]> {
    const rootValue = new GivenNodes(nodes.map(readable));
    const { data, errors } = await execute({ schema, document, rootValue, contextValue });
    if (errors) throw errors[0];
    const entries: SitemapEntry[] = Object(data?.sitemap).nodes;
    return entries.map((entry, at) => ({ ...entry, data: nodes[at] }));
  }

  return (fetch) =>
    async function* (context) {
      for await (const nodes of batchesOf(await fetch(context))) {
        for (let start = 0; start < nodes.length; start += BATCH_SIZE) {
          yield await entriesOf(nodes.slice(start, start + BATCH_SIZE));
        }
      }
    };
}
