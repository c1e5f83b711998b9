import type { Product, ProductCondition, ProductSelection } from "devanture/commerce";
import type { Categories } from "./categories";
import { categoryFilter, priceFilter, type Filter } from "./filters";
import { PAGE_SIZE } from "./products";
import type { Search, Sort } from "./search";

/** A rule that Magento cannot filter on is checked against this many products at most. */
const MOST_PAGES = 10;

interface Sources {
  search: Search;
  categories: Categories;
}

type Test = (product: Product) => boolean;

const partsOf = (where: ProductCondition): ProductCondition[] =>
  "all" in where ? where.all.flatMap(partsOf) : [where];

/** Undefined for what Magento's filters cannot say, and null for what no product meets. */
async function filterOf(
  { search, categories }: Sources,
  rule: ProductCondition,
): Promise<Filter | null | undefined> {
  if ("skus" in rule) return rule.skus.length > 0 ? { sku: { in: rule.skus } } : null;
  if ("categoryIds" in rule) return categoryFilter(await categories.covering(rule.categoryIds));
  if ("price" in rule) return priceFilter(categories.view, rule.price.min, rule.price.max);
  if (!("attribute" in rule)) return undefined;

  const { aggregations } = await search.overview({ filter: {} });
  const wanted = new Set(rule.values.map((value) => value.toLowerCase()));
  const ids = (aggregations.find(({ code }) => code === rule.attribute)?.options ?? [])
    .filter(({ value, label }) => wanted.has(value) || wanted.has(label.toLowerCase()))
    .map(({ value }) => value);
  return ids.length > 0 ? { [rule.attribute]: { in: ids } } : null;
}

async function* scan(search: Search, filter: Filter, sort?: Sort): AsyncGenerator<Product> {
  const { total } = await search.overview({ filter });
  const pages = Math.min(Math.ceil(total / PAGE_SIZE), MOST_PAGES);
  for (let page = 1; page <= pages; page++)
    yield* await search.page({ filter, sort, page, pageSize: PAGE_SIZE });
}

async function testOf(sources: Sources, rule: ProductCondition): Promise<Test> {
  if ("not" in rule) {
    const test = await testOf(sources, rule.not);
    return (product) => !test(product);
  }
  if ("all" in rule || "any" in rule) {
    const parts = "all" in rule ? rule.all : rule.any;
    const tests = await Promise.all(parts.map((part) => testOf(sources, part)));
    return (product) => tests["all" in rule ? "every" : "some"]((test) => test(product));
  }
  const filter = await filterOf(sources, rule);
  const skus = new Set<string>();
  if (filter) for await (const { sku } of scan(sources.search, filter)) skus.add(sku);
  return ({ sku }) => skus.has(sku);
}

function sortOf({ sort, descending }: ProductSelection): Sort | undefined {
  const direction = descending ? "DESC" : "ASC";
  if (sort === "NAME") return { name: direction };
  return sort === "PRICE" ? { price: direction } : undefined;
}

/** Magento's filters are joined by "and", one to a field. The rest of a rule is checked here. */
export async function select(sources: Sources, selection: ProductSelection): Promise<Product[]> {
  const { where = { all: [] }, limit } = selection;
  const filter: Filter = {};
  const rest: ProductCondition[] = [];
  for (const part of partsOf(where)) {
    const own = await filterOf(sources, part);
    if (own === null) return [];
    if (own && Object.keys(own).every((field) => !(field in filter))) Object.assign(filter, own);
    else rest.push(part);
  }
  const sort = sortOf(selection);
  if (rest.length === 0 && limit <= PAGE_SIZE)
    return sources.search.page({ filter, sort, page: 1, pageSize: limit });

  const passes = await testOf(sources, { all: rest });
  const found: Product[] = [];
  for await (const product of scan(sources.search, filter, sort)) {
    if (passes(product)) found.push(product);
    if (found.length >= limit) break;
  }
  return found;
}
