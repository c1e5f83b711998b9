import { categoriesOf, childrenOf, isInStock, pricesOf, productNode } from "./products";
import { badInput, convert, fromUid, internal } from "./values";

const SEARCH_WINDOW = 10_000;
const LARGEST_PAGE = 300;

const listed = (condition) => condition.in ?? [condition.eq];

const valuesOf = (product, code, context) =>
  [product, ...childrenOf(product, context)].flatMap(({ values }) => values[code] ?? []);

const lowest = (product, context) => Math.min(...pricesOf(product, context));

/** Prices are compared in the base currency, whatever the request's. */
function testOf([field, condition], context) {
  if (field === "price") {
    const { from = "0", to = Infinity } = condition;
    return (product) =>
      lowest(product, context) >= Number(from) && lowest(product, context) <= Number(to);
  }
  const wanted = new Set(listed(condition).map((value) => value.toLowerCase()));
  if (wanted.size === 0) return () => true;
  if (field === "sku") return ({ sku }) => wanted.has(sku.toLowerCase());
  if (field === "url_key") return ({ urlKey }) => wanted.has(urlKey);
  if (field === "category_uid") {
    const ids = listed(condition).map((each) => Number(fromUid(each)));
    return (product) => categoriesOf(product, context).some(({ id }) => ids.includes(id));
  }
  // The search engine keeps options as integers.
  if ([...wanted].some((value) => !/^\d+$/.test(value))) throw internal();
  return (product) => valuesOf(product, field, context).some((value) => wanted.has(value));
}

function scoreOf({ sku, name, description }, search) {
  const words = search.toLowerCase().split(/\s+/);
  const hits = (text) => words.filter((word) => text.toLowerCase().includes(word)).length;
  return hits(sku) * 6 + hits(name) * 5 + hits(description);
}

function comparatorOf({ search, filter, sort }, context) {
  const [field, direction] = Object.entries(sort ?? {})[0] ?? [];
  const sign = direction === "DESC" ? -1 : 1;
  if (field === "name") return (a, b) => sign * a.name.localeCompare(b.name);
  if (field === "price") return (a, b) => sign * (lowest(a, context) - lowest(b, context));
  if (search) return (a, b) => scoreOf(b, search) - scoreOf(a, search);
  return filter?.category_uid?.eq ? (a, b) => a.id - b.id : (a, b) => b.id - a.id;
}

function aggregationsOf(found, context) {
  const buckets = context.data.attributes.map(({ attribute_code, label, options }) => {
    const held = found.flatMap((product) => [
      ...new Set(valuesOf(product, attribute_code, context)),
    ]);
    const counted = options.map((o) => ({
      ...o,
      count: held.filter((value) => value === o.value).length,
    }));
    return { attribute_code, label, options: counted.filter(({ count }) => count > 0) };
  });
  const top = convert(100, context);
  const price = { label: `0-${top}`, value: `0_${top}`, count: found.length };
  const category = { label: "Default Category", value: "2", count: found.length };
  return [
    { attribute_code: "price", label: "Price", options: [price] },
    { attribute_code: "category_uid", label: "Category", options: [category] },
    ...buckets,
  ].filter(({ options }) => found.length > 0 && options.length > 0);
}

const shownIn = (place, context) =>
  [...context.data.products.values()].filter(
    (product) =>
      ["both", place].includes(product.visibility) &&
      product.enabled &&
      isInStock(product, context),
  );

function products(args, context) {
  const { search, filter, pageSize, currentPage } = args;
  if (search == null && !filter) throw badInput("'search' or 'filter' input argument is required.");
  if (pageSize > LARGEST_PAGE) throw badInput(`Maximum pageSize is ${LARGEST_PAGE}`);
  const tests = Object.entries(filter ?? {}).map((entry) => testOf(entry, context));
  const found = shownIn(search == null ? "catalog" : "search", context)
    .filter(
      (product) =>
        tests.every((test) => test(product)) && (!search || scoreOf(product, search) > 0),
    )
    .sort(comparatorOf(args, context));

  const total = Math.min(found.length, SEARCH_WINDOW);
  const pages = Math.ceil(total / pageSize);
  if (currentPage > pages && total > 0)
    throw badInput(
      `currentPage value ${currentPage} specified is greater than the ${pages} page(s) available.`,
    );
  if (currentPage * pageSize > SEARCH_WINDOW) throw internal();
  return {
    total_count: total,
    aggregations: () => aggregationsOf(found, context),
    items: found
      .slice((currentPage - 1) * pageSize, currentPage * pageSize)
      .map((p) => productNode(p, context)),
  };
}

export function categoryNode(category, context) {
  const children = context.data.categories.filter(({ parent }) => parent === category);
  return {
    ...category,
    __typename: "CategoryTree",
    url_suffix: context.store.categorySuffix,
    image: () => (category.lostItsImage ? badInput("Category image not found.") : category.image),
    children_count: String(children.length),
    children: () => children.map((child) => categoryNode(child, context)),
    product_count: () =>
      products(
        { filter: { category_uid: { eq: category.uid } }, pageSize: 1, currentPage: 1 },
        context,
      ).total_count,
  };
}

function categories({ filters }, context) {
  const isWanted = ({ uid, parent }) =>
    filters ? listed(filters.category_uid).includes(uid) : !parent;
  return {
    items: context.data.categories.filter(isWanted).map((each) => categoryNode(each, context)),
  };
}

export const catalogResolvers = { products, categories };
