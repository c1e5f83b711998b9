import type { Facet, Listing, ListingQuery, Product, ProductSort } from "devanture/commerce";
import { isOptionId, type Aggregation } from "./aggregations";
import type { Categories } from "./categories";
import { categoryFilter, NO_ID, priceFilter, type Filter } from "./filters";
import type { Search, Sort } from "./search";

const SORTS: Partial<Record<ProductSort, Sort>> = {
  NAME: { name: "ASC" },
  PRICE_ASC: { price: "ASC" },
  PRICE_DESC: { price: "DESC" },
};

type Chosen = ListingQuery["filters"];

function attributeFilter(chosen: Chosen): Filter {
  const entries = chosen.map(({ code, values }) => {
    const ids = values.filter(isOptionId).toSorted();
    return [code, { in: ids.length > 0 ? ids : [NO_ID] }] as const;
  });
  return Object.fromEntries(entries);
}

/** Aggregations have no swatches, so those of the listed products are used. */
function swatchesOf(products: Product[], code: string): Map<string, string | null> {
  const options = products.flatMap(({ options }) => options.filter((each) => each.code === code));
  return new Map(options.flatMap(({ values }) => values.map((each) => [each.value, each.swatch])));
}

function toFacet(
  { code, label, options }: Aggregation,
  counted: Aggregation[],
  chosen: Chosen,
  items: Product[],
): Facet {
  const counts = counted.find((each) => each.code === code)?.options ?? [];
  const selected = chosen.find((each) => each.code === code)?.values ?? [];
  const swatches = swatchesOf(items, code);
  const values = options.map(({ value, label }) => ({
    value,
    label,
    swatch: swatches.get(value) ?? null,
    count: counts.find((each) => each.value === value)?.count ?? 0,
    selected: selected.includes(value),
  }));
  return { code, label, values: values.filter((each) => each.count > 0 || each.selected) };
}

export async function list(
  { search, categories }: { search: Search; categories: Categories },
  query: ListingQuery,
): Promise<Listing> {
  const { categoryId, page, pageSize } = query;
  const [category, price] = await Promise.all([
    categoryId === undefined ? {} : categories.covering([categoryId]).then(categoryFilter),
    priceFilter(categories.view, query.minPrice, query.maxPrice),
  ]);
  const scopeOf = (...filters: Filter[]): { search?: string; filter: Filter } => ({
    search: query.search,
    filter: Object.assign({}, category, ...filters),
  });

  // Magento refuses a whole query for one filter that it doesn't know.
  const known = query.filters.length > 0 ? (await search.overview(scopeOf())).aggregations : [];
  const chosen = query.filters.filter(
    ({ code, values }) => values.length > 0 && known.some((each) => each.code === code),
  );
  const scope = scopeOf(attributeFilter(chosen), price);

  const loadItems = async (): Promise<Product[]> => {
    if (page > 1 && (page - 1) * pageSize >= (await search.overview(scope)).total) return [];
    return search.page({ ...scope, sort: SORTS[query.sort], page, pageSize });
  };
  // Magento counts within all the filters, and a facet's counts must leave its own out.
  const countWithout = async ({ code }: Chosen[number]): Promise<[string, Aggregation[]]> => {
    const others = attributeFilter(chosen.filter((each) => each.code !== code));
    return [code, (await search.overview(scopeOf(others, price))).aggregations];
  };
  const [items, { total, aggregations }, { priceRange }, ownCounts] = await Promise.all([
    loadItems(),
    search.overview(scope),
    search.overview(scopeOf(attributeFilter(chosen))),
    Promise.all(chosen.map(countWithout)).then((entries) => new Map(entries)),
  ]);

  const narrows = ({ values }: Facet): boolean =>
    values.length > 1 || values.some(({ count, selected }) => selected || count < total);
  const facets = (chosen.length > 0 ? known : aggregations)
    .map((each) => toFacet(each, ownCounts.get(each.code) ?? aggregations, chosen, items))
    .filter(narrows);
  return { items, total, facets, priceRange };
}
