import { decimalsOf } from "devanture/commerce";
import type { Product, ProductCondition, ProductSelection } from "devanture/commerce";
import type { GraphQLContext } from "devanture/graphql";
import { getAttribute, type HtmlElement } from "devanture/wysiwyg";
import { decodeConditions, namedIn } from "./conditions";
import { loadRenderedProducts } from "./rendered-list";

const DEFAULT_COUNT = 10;
const MAX_COUNT = 100;

const SORT_ORDERS = new Map<string, Pick<ProductSelection, "sort" | "descending">>([
  ["date_newest_top", { sort: "NEWEST" }],
  ["date_oldest_top", { sort: "NEWEST", descending: true }],
  ["name_ascending", { sort: "NAME" }],
  ["name_descending", { sort: "NAME", descending: true }],
  ["sku_ascending", { sort: "SKU" }],
  ["sku_descending", { sort: "SKU", descending: true }],
  ["low_stock_first", { sort: "STOCK" }],
  ["high_stock_first", { sort: "STOCK", descending: true }],
  ["price_low_to_high", { sort: "PRICE" }],
  ["price_high_to_low", { sort: "PRICE", descending: true }],
]);

async function reportUnknown(where: ProductCondition, { loaders }: GraphQLContext): Promise<void> {
  for (const id of namedIn(where, "categoryIds")) {
    if (await loaders.Catalog.category(id)) continue;
    loaders.Wysiwyg.warn(
      `A product list names the category "${id}", which this shop doesn't have.`,
    );
  }
  const skus = namedIn(where, "skus");
  const found = await Promise.all(skus.map((sku) => loaders.Catalog.product(sku)));
  const missing = skus.filter((_, index) => !found[index]).join(", ");
  if (missing) loaders.Wysiwyg.warn(`A product list names SKUs that this shop lacks: ${missing}.`);
}

/** The products of a list widget, in its order. */
export async function loadProductList(
  widget: HtmlElement,
  context: GraphQLContext,
): Promise<Product[]> {
  const rendered = getAttribute(widget, "rendered");
  if (rendered) return (await loadRenderedProducts(rendered, context)).slice(0, MAX_COUNT);

  const { Catalog, Wysiwyg } = context.loaders;
  const encoded = getAttribute(widget, "conditions_encoded") ?? getAttribute(widget, "conditions");
  const decimals = decimalsOf(context.config.shop.currency);
  const where = encoded ? decodeConditions(encoded, { decimals, warn: Wysiwyg.warn }) : { all: [] };
  const count = Number.parseInt(getAttribute(widget, "products_count") ?? "");
  if (count <= 0) return [];
  const limit = Math.min(count > 0 ? count : DEFAULT_COUNT, MAX_COUNT);
  const order = getAttribute(widget, "sort_order") ?? "date_newest_top";
  const skus = order === "position_by_sku" ? namedIn(where, "skus") : [];

  const products = await Catalog.select({
    where,
    limit: Math.max(limit, skus.length),
    ...SORT_ORDERS.get(order),
  });
  if (products.length < limit) await reportUnknown(where, context);
  if (products.length === 0)
    Wysiwyg.warn(`No product meets the conditions ${JSON.stringify(where)}.`);

  const ranks = skus.map((sku) => sku.toLowerCase());
  const rank = ({ sku }: Product): number =>
    ranks.indexOf(sku.toLowerCase()) + 1 || ranks.length + 1;
  return products.toSorted((a, b) => rank(a) - rank(b)).slice(0, limit);
}
