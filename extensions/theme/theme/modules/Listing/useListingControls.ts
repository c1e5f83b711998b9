import { useShop } from "devanture/react";
import { useLocation } from "react-router";
import { readListingState, writeListingState } from "theme/modules/Listing/listingState";
import type { ListingState } from "theme/modules/Listing/listingState";
import useUpcomingSearch from "theme/navigation/useUpcomingSearch";
import withSearch from "theme/navigation/withSearch";
import type { FacetFragment } from "~/graphql/graphql";

export interface ListingControls {
  state: ListingState;
  /** The path of this listing once changed. It is back at page 1 unless the change names a page. */
  pathTo: (change: Partial<ListingState>) => string;
}

/** Parameters that are not among the listing's facets are not carried on to its links. */
export default function useListingControls(facets: FacetFragment[]): ListingControls {
  const { currency } = useShop();
  const { pathname } = useLocation();
  const asked = readListingState(useUpcomingSearch(), currency);
  const filters = asked.filters.filter(({ code }) => facets.some((facet) => facet.code === code));
  const state = { ...asked, filters };
  return {
    state,
    pathTo: (change) =>
      withSearch(pathname, writeListingState({ ...state, page: 1, ...change }, currency)),
  };
}
