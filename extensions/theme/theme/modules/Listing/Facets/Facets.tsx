import { useExtensionComponentMap, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Drawer from "theme/components/molecules/Drawer";
import DefaultAttributeFacet from "theme/modules/Listing/Facets/AttributeFacet";
import DefaultRangeSearchFacet from "theme/modules/Listing/Facets/RangeSearchFacet";
import { hasPriceFilter } from "theme/modules/Listing/filters";
import type { ListingControls } from "theme/modules/Listing/useListingControls";
import type { ListingFragment } from "~/graphql/graphql";

export const FACETS_ID = "filters";
const OPEN_AT_FIRST = 3;

interface FacetsProps {
  listing: ListingFragment;
  controls: ListingControls;
}

export default function Facets({ listing, controls }: FacetsProps): ReactNode {
  const t = useTranslate();
  const { AttributeFacet = DefaultAttributeFacet, RangeSearchFacet = DefaultRangeSearchFacet } =
    useExtensionComponentMap("Facets");
  const { facets, priceRange, total } = listing;
  const footer = (
    <button type="button" className="button" popoverTarget={FACETS_ID} popoverTargetAction="hide">
      {t("listing.show", { count: total })}
    </button>
  );

  return (
    <section className="facets" aria-label={t("listing.filters")}>
      <Drawer id={FACETS_ID} title={t("listing.filters")} footer={footer}>
        {RangeSearchFacet && (priceRange || hasPriceFilter(controls.state)) && (
          <RangeSearchFacet range={priceRange} controls={controls} />
        )}
        {AttributeFacet &&
          facets.map((facet, index) => (
            <AttributeFacet
              key={facet.code}
              facet={facet}
              controls={controls}
              prominent={index < OPEN_AT_FIRST}
            />
          ))}
      </Drawer>
    </section>
  );
}
