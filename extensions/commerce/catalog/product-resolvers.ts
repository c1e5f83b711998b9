import type { GraphQLContext, Resolvers } from "devanture/graphql";
import type { Product, ProductDetails } from "./backend";

type Resolver = (product: Product, args: object, context: GraphQLContext) => Promise<unknown>;

/** Stands in for a product that was removed between two look-ups of one request. */
const NO_DETAILS: ProductDetails = {
  description: null,
  shortDescription: null,
  metaTitle: null,
  metaDescription: null,
  gallery: [],
  attributes: [],
  variants: [],
  members: [],
  relatedSkus: [],
  categoryIds: [],
  alternates: [],
};

function fromDetails(
  read: (details: ProductDetails, loaders: GraphQLContext["loaders"]) => unknown,
): Resolver {
  return async ({ sku }, _args, { loaders }) =>
    read((await loaders.Catalog.details(sku)) ?? NO_DETAILS, loaders);
}

export const productResolvers: Resolvers[string] = {
  colors: ({ options }: Product) =>
    options.flatMap(({ values }) => values.filter(({ swatch }) => swatch)),
  description: fromDetails(({ description }, { Wysiwyg }) => Wysiwyg.parse(description)),
  shortDescription: fromDetails(({ shortDescription }, { Wysiwyg }) =>
    Wysiwyg.parse(shortDescription),
  ),
  metaTitle: fromDetails(({ metaTitle }) => metaTitle),
  metaDescription: fromDetails(({ metaDescription }) => metaDescription),
  gallery: fromDetails(({ gallery }) => gallery),
  attributes: fromDetails(({ attributes }) => attributes),
  quantityRule: fromDetails(({ quantityRule }) => quantityRule),
  variants: fromDetails(({ variants }) => variants),
  members: fromDetails(({ members }) => members),
  alternates: fromDetails(({ alternates }) => alternates),
  related: fromDetails(({ relatedSkus }, { Catalog }) => Catalog.products(relatedSkus)),
  categories: fromDetails(async ({ categoryIds }, { Catalog }) => {
    const tree = await Catalog.tree();
    return categoryIds.flatMap((id) => tree.get(id) ?? []);
  }),
  breadcrumbs: fromDetails(async ({ categoryIds }, { Catalog }) =>
    (await Catalog.tree()).trailTo(categoryIds[0]),
  ),
};
