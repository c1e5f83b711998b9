import { execute, parse, type GraphQLSchema } from "graphql";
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
  async function entriesOf(nodes: SitemapEntry[]): Promise<SitemapEntry[]> {
    const rootValue = new GivenNodes(nodes);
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
