import { decimalsOf } from "devanture/commerce/money";
import { readSearchText } from "theme/modules/Search/searchText";
import website from "~/config/website";
import type { ProductSort } from "~/graphql/graphql";

/** All that a listing's URL says. Prices are in minor units. */
export interface ListingState {
  text: string;
  filters: { code: string; values: string[] }[];
  minPrice: number | null;
  maxPrice: number | null;
  sort: ProductSort;
  page: number;
  pageSize: number;
}

/** Any other parameter is taken for a facet's code. */
export const PARAMS = {
  text: "q",
  minPrice: "price_min",
  maxPrice: "price_max",
  sort: "sort",
  page: "page",
  pageSize: "per_page",
};

export const SORTS: ProductSort[] = ["RELEVANCE", "NEWEST", "PRICE_ASC", "PRICE_DESC", "NAME"];

const RESERVED = new Set(Object.values(PARAMS));
const DEFAULT_PAGE_SIZE = website.available_page_sizes[0];
const MAX_FILTERS = 50;
const MAX_PAGE = 1_000_000;

function sortSlug(sort: ProductSort): string {
  return sort.toLowerCase().replace("_", "-");
}

/** Takes 25.5, 25,5, 1,250.50, 1.250,50 and 1 250,50. In dollars, 1,250 is a thousand and more. */
function readPrice(text: string | null, currency: string): number | null {
  let amount = text?.replace(/\s/g, "") ?? "";
  if (
    /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(amount) &&
    (decimalsOf(currency) < 3 || /,.*[,.]/.test(amount))
  ) {
    amount = amount.replaceAll(",", "");
  }
  amount = amount.replace(/\.(?=\d{3}[.,])|(?<=\.\d{3})\./g, "").replace(",", ".");
  if (!/^(\d{1,12}(\.\d*)?|\.\d+)$/.test(amount)) return null;
  return Math.round(Number(amount) * 10 ** decimalsOf(currency));
}

export function writePrice(amount: number | null, currency: string): string {
  return amount === null ? "" : String(amount / 10 ** decimalsOf(currency));
}

function readFilters(search: URLSearchParams): ListingState["filters"] {
  const codes = [...new Set(search.keys())].filter((code) => !RESERVED.has(code));
  return codes
    .map((code) => ({
      code,
      values: [...new Set(search.getAll(code))].filter(Boolean).slice(0, MAX_FILTERS),
    }))
    .filter(({ values }) => values.length > 0)
    .slice(0, MAX_FILTERS);
}

/** Never fails: a value that makes no sense gives the default. */
export function readListingState(search: URLSearchParams, currency: string): ListingState {
  const min = readPrice(search.get(PARAMS.minPrice), currency);
  const max = readPrice(search.get(PARAMS.maxPrice), currency);
  const reversed = min !== null && max !== null && min > max;
  const page = search.get(PARAMS.page) ?? "";
  const pageSize = Number(search.get(PARAMS.pageSize));
  return {
    text: readSearchText(search),
    filters: readFilters(search),
    minPrice: reversed ? max : min,
    maxPrice: reversed ? min : max,
    sort: SORTS.find((sort) => sortSlug(sort) === search.get(PARAMS.sort)) ?? "RELEVANCE",
    page: /^[1-9]\d*$/.test(page) ? Math.min(Number(page), MAX_PAGE) : 1,
    pageSize: website.available_page_sizes.includes(pageSize) ? pageSize : DEFAULT_PAGE_SIZE,
  };
}

/** Leaves defaults out and sorts filters, so that one listing has one URL. */
export function writeListingState(state: ListingState, currency: string): URLSearchParams {
  const search = new URLSearchParams();
  if (state.text) search.set(PARAMS.text, state.text);
  for (const { code, values } of state.filters.toSorted((a, b) => (a.code < b.code ? -1 : 1))) {
    for (const value of values.toSorted()) search.append(code, value);
  }
  if (state.minPrice !== null) search.set(PARAMS.minPrice, writePrice(state.minPrice, currency));
  if (state.maxPrice !== null) search.set(PARAMS.maxPrice, writePrice(state.maxPrice, currency));
  if (state.sort !== "RELEVANCE") search.set(PARAMS.sort, sortSlug(state.sort));
  if (state.pageSize !== DEFAULT_PAGE_SIZE) search.set(PARAMS.pageSize, String(state.pageSize));
  if (state.page > 1) search.set(PARAMS.page, String(state.page));
  return search;
}
