import type { ListingState } from "theme/modules/Listing/listingState";

export const NO_FILTERS: Partial<ListingState> = { filters: [], minPrice: null, maxPrice: null };

export function selectedValues({ filters }: ListingState, code: string): string[] {
  return filters.find((filter) => filter.code === code)?.values ?? [];
}

export function hasPriceFilter({ minPrice, maxPrice }: ListingState): boolean {
  return minPrice !== null || maxPrice !== null;
}

export function countFilters(state: ListingState): number {
  return state.filters.flatMap(({ values }) => values).length + Number(hasPriceFilter(state));
}

/** The change that selects a facet's value, or unselects it when it is selected. */
export function toggleFilter(
  state: ListingState,
  code: string,
  value: string,
): Pick<ListingState, "filters"> {
  const before = selectedValues(state, code);
  const values = before.includes(value) ? before.filter((v) => v !== value) : [...before, value];
  return { filters: [...state.filters.filter((filter) => filter.code !== code), { code, values }] };
}
