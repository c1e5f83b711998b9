import { usePermissions, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Dropdown from "theme/components/molecules/Dropdown";
import { SORTS } from "theme/modules/Listing/listingState";
import RefineLink from "theme/modules/Listing/RefineLink";
import type { ListingControls } from "theme/modules/Listing/useListingControls";
import type { ProductSort } from "~/graphql/graphql";

export default function SortMenu({ controls }: { controls: ListingControls }): ReactNode {
  const t = useTranslate();
  const { state, pathTo } = controls;
  const hasDates = usePermissions().isAllowedTo("commerce.sortByNewest");
  const nameOf = (sort: ProductSort) =>
    t(sort === "RELEVANCE" && !state.text ? "listing.sort.featured" : `listing.sort.${sort}`);
  const label = (
    <>
      <span className="sort-menu__label">{t("listing.sort")} </span>
      {nameOf(state.sort)}
    </>
  );

  return (
    <Dropdown label={label} className="dropdown sort-menu">
      <ul className="dropdown__list">
        {SORTS.filter((sort) => hasDates || sort !== "NEWEST").map((sort) => (
          <li key={sort}>
            <RefineLink to={pathTo({ sort })} aria-current={sort === state.sort || undefined}>
              {nameOf(sort)}
            </RefineLink>
          </li>
        ))}
      </ul>
    </Dropdown>
  );
}
