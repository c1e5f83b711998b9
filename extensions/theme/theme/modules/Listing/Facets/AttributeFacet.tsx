import type { ReactNode } from "react";
import Swatch from "theme/components/atoms/Swatch";
import FacetGroup from "theme/modules/Listing/Facets/FacetGroup";
import { selectedValues, toggleFilter } from "theme/modules/Listing/filters";
import RefineLink from "theme/modules/Listing/RefineLink";
import type { ListingControls } from "theme/modules/Listing/useListingControls";
import type { FacetFragment } from "~/graphql/graphql";

export interface AttributeFacetProps {
  facet: FacetFragment;
  controls: ListingControls;
  /** True for the first few facets, which start open. */
  prominent: boolean;
}

const SHORT_LABEL = 8;

export default function AttributeFacet({
  facet,
  controls,
  prominent,
}: AttributeFacetProps): ReactNode {
  const { state, pathTo } = controls;
  const selected = selectedValues(state, facet.code);
  const compact = facet.values.every(({ label }) => label.length <= SHORT_LABEL);

  return (
    <FacetGroup label={facet.label} defaultOpen={prominent || selected.length > 0}>
      <ul className={compact ? "facet__values facet__values--compact" : "facet__values"}>
        {facet.values.map(({ value, label, swatch, count }) => (
          <li key={value}>
            <RefineLink
              to={pathTo(toggleFilter(state, facet.code, value))}
              aria-current={selected.includes(value) || undefined}
            >
              {swatch ? <Swatch color={swatch} /> : <span className="facet__box" />}
              {`${label} `}
              <small>{count}</small>
            </RefineLink>
          </li>
        ))}
      </ul>
    </FacetGroup>
  );
}
