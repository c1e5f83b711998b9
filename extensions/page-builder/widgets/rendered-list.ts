import { unescape } from "node:querystring";
import type { Product } from "devanture/commerce";
import type { GraphQLContext } from "devanture/graphql";
import { z } from "zod";
import type { RenderedProduct } from "../master-format/rendered-products";

const listSchema = z.array(z.object({ sku: z.string().optional(), path: z.string().optional() }));

async function load(
  { sku, path = "" }: RenderedProduct,
  { loaders, services }: GraphQLContext,
): Promise<Product | null> {
  if (sku) return loaders.Catalog.product(sku);
  const found = await services.DI.Catalog?.resolveUrl(unescape(path));
  return found?.type === "product" ? loaders.Catalog.product(found.sku) : null;
}

/** Our own products, with today's prices, for those that Magento had drawn. */
export async function loadRenderedProducts(
  json: string,
  context: GraphQLContext,
): Promise<Product[]> {
  const named = listSchema.parse(JSON.parse(json));
  const found = await Promise.all(named.map((product) => load(product, context)));
  const missing = named.filter((_, index) => !found[index]).map(({ sku, path }) => sku ?? path);
  if (missing.length > 0) {
    const list = missing.join(", ");
    context.loaders.Wysiwyg.warn(`A product list names products that this shop lacks: ${list}.`);
  }
  return found.filter((product) => product !== null);
}
