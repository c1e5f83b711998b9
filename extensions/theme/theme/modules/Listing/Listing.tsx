import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import { useNavigation } from "react-router";
import Icon from "theme/components/atoms/Icon";
import EmptyState from "theme/components/molecules/EmptyState";
import ActiveFilters from "theme/modules/Listing/ActiveFilters";
import Facets, { FACETS_ID } from "theme/modules/Listing/Facets/Facets";
import { countFilters, NO_FILTERS } from "theme/modules/Listing/filters";
import { FIRST_CARDS } from "theme/modules/Listing/firstPhotos";
import PageSizes from "theme/modules/Listing/PageSizes";
import Pagination from "theme/modules/Listing/Pagination";
import RefineLink from "theme/modules/Listing/RefineLink";
import SortMenu from "theme/modules/Listing/SortMenu";
import useListingControls from "theme/modules/Listing/useListingControls";
import ProductGrid from "theme/modules/ProductCard/ProductGrid";
import type { ListingFragment } from "~/graphql/graphql";

interface ListingProps {
  listing: ListingFragment;
  /** Shown instead when there is no product even without filters. */
  empty: ReactNode;
}

export default function Listing({ listing, empty }: ListingProps): ReactNode {
  const t = useTranslate();
  const loading = useNavigation().state === "loading";
  const controls = useListingControls(listing.facets);
  const filterCount = countFilters(controls.state);
  if (listing.total === 0 && listing.facets.length === 0 && !listing.priceRange) return empty;

  return (
    <div className="listing">
      <button type="button" className="chip drawer-button" popoverTarget={FACETS_ID}>
        <Icon name="filters" />
        {t("listing.filterButton", { count: filterCount })}
      </button>
      <Facets listing={listing} controls={controls} />
      <output className="listing__count">
        {t("common.productCount", { count: listing.total })}
      </output>
      <SortMenu controls={controls} />
      <div className="listing__results" aria-busy={loading}>
        <h2 className="visually-hidden">{t("listing.products")}</h2>
        <ActiveFilters facets={listing.facets} controls={controls} />
        {listing.total > 0 ? (
          <ProductGrid products={listing.items} priorityCount={FIRST_CARDS} />
        ) : (
          <EmptyState
            icon="filters"
            title={t("listing.noMatch.title")}
            text={t("listing.noMatch.text")}
          >
            <RefineLink to={controls.pathTo(NO_FILTERS)} className="button">
              {t("listing.noMatch.action")}
            </RefineLink>
          </EmptyState>
        )}
        <Pagination page={listing.page} pageCount={listing.pageCount} controls={controls} />
        <PageSizes total={listing.total} controls={controls} />
      </div>
    </div>
  );
}
