import { createGraphQLRuntime, type GraphQLContext } from "devanture/graphql";
import { backendOf } from "../backend";
import { dependsOnOf } from "../cache-tags";
import { checkCount, MinorUnits, readListingParams, type ListingParams } from "./arguments";
import type { Category, Listing, ListingQuery, QuantityRule } from "./backend";
import { CatalogLoader } from "./loader";
import { productResolvers } from "./product-resolvers";
import { describeRule } from "./quantity-rule";

const MAX_SUGGESTIONS = 20;

interface ListingArgs {
  search?: string | null;
  params?: ListingParams | null;
}

async function list(
  { loaders }: GraphQLContext,
  scope: Pick<ListingQuery, "categoryId" | "search">,
  params: ListingArgs["params"],
): Promise<Listing & { page: number; pageCount: number }> {
  const query = { ...scope, ...readListingParams(params) };
  const listing = await loaders.Catalog.list(query);
  return { ...listing, page: query.page, pageCount: Math.ceil(listing.total / query.pageSize) };
}

export default createGraphQLRuntime({
  contextEnhancer: ({ services }) => ({
    Catalog: new CatalogLoader(backendOf(services, "Catalog"), dependsOnOf(services)),
  }),
  resolvers: {
    MinorUnits,
    Query: {
      product: (_root, { sku }: { sku: string }, { loaders }) => loaders.Catalog.product(sku),
      products: (_root, { search, params }: ListingArgs, context) =>
        list(context, { search: search?.trim() || undefined }, params),
      suggestions: (_root, { text, limit }: { text: string; limit: number }, { loaders }) =>
        loaders.Catalog.suggest(text, checkCount("limit", limit, MAX_SUGGESTIONS)),
      category: (_root, { id }: { id: string }, { loaders }) => loaders.Catalog.category(id),
      categories: async (_root, _args, { loaders }) =>
        (await loaders.Catalog.tree()).childrenOf(null),
    },
    Product: productResolvers,
    QuantityRule: {
      description: (rule: QuantityRule, _args, { intl }) => describeRule(intl, rule),
    },
    Category: {
      description: ({ description }: Category, _args, { loaders }) =>
        loaders.Wysiwyg.parse(description),
      children: async ({ id }: Category, _args, { loaders }) =>
        (await loaders.Catalog.tree()).childrenOf(id),
      ancestors: async ({ parentId }: Category, _args, { loaders }) =>
        (await loaders.Catalog.tree()).trailTo(parentId),
      products: ({ id }: Category, { params }: ListingArgs, context) =>
        list(context, { categoryId: id }, params),
    },
  },
});
