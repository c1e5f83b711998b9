import { formatMoney } from "devanture/commerce/money";
import { useShop, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import {
  hasPriceFilter,
  NO_FILTERS,
  selectedValues,
  toggleFilter,
} from "theme/modules/Listing/filters";
import RefineLink from "theme/modules/Listing/RefineLink";
import type { ListingControls } from "theme/modules/Listing/useListingControls";
import type { FacetFragment } from "~/graphql/graphql";

interface ActiveFiltersProps {
  facets: FacetFragment[];
  controls: ListingControls;
}

export default function ActiveFilters({ facets, controls }: ActiveFiltersProps): ReactNode {
  const t = useTranslate();
  const { locale, currency } = useShop();
  const { state, pathTo } = controls;

  const chips = facets.flatMap(({ code, label, values }) =>
    selectedValues(state, code).map((value) => ({
      label: t("common.labelled", {
        label,
        value: values.find((known) => known.value === value)?.label ?? value,
      }),
      to: pathTo(toggleFilter(state, code, value)),
    })),
  );
  if (hasPriceFilter(state)) {
    const [min = "", max = ""] = [state.minPrice, state.maxPrice].map((amount) =>
      amount === null ? "" : formatMoney({ amount, currency }, locale),
    );
    const bounds = min && max ? "between" : min ? "above" : "below";
    chips.push({
      label: t(`listing.price.${bounds}`, { min, max }),
      to: pathTo({ minPrice: null, maxPrice: null }),
    });
  }
  if (chips.length === 0) return null;

  return (
    <ul className="chips active-filters" aria-label={t("listing.activeFilters")}>
      {chips.map(({ label, to }, index) => (
        // Keyed by place, so that focus passes to the next chip when one is removed.
        <li key={index}>
          <RefineLink to={to} className="chip" aria-label={t("listing.remove", { filter: label })}>
            {label}
            <Icon name="close" />
          </RefineLink>
        </li>
      ))}
      <li>
        <RefineLink to={pathTo(NO_FILTERS)} className="text-link">
          {t("listing.clear")}
        </RefineLink>
      </li>
    </ul>
  );
}
