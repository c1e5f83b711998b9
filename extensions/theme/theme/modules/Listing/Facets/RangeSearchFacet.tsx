import { decimalsOf } from "devanture/commerce/money";
import { useShop, useTranslate } from "devanture/react";
import type { ReactNode, SyntheticEvent } from "react";
import { useNavigate } from "react-router";
import Icon from "theme/components/atoms/Icon";
import FacetGroup from "theme/modules/Listing/Facets/FacetGroup";
import PriceInput from "theme/modules/Listing/Facets/PriceInput";
import {
  PARAMS,
  readListingState,
  writeListingState,
  writePrice,
} from "theme/modules/Listing/listingState";
import type { ListingControls } from "theme/modules/Listing/useListingControls";
import type { PriceRangeFragment } from "~/graphql/graphql";

export interface RangeSearchFacetProps {
  /** Null when the other filters leave no product. */
  range: PriceRangeFragment | null;
  controls: ListingControls;
}

export default function RangeSearchFacet({ range, controls }: RangeSearchFacetProps): ReactNode {
  const t = useTranslate();
  const navigate = useNavigate();
  const { currency } = useShop();
  const { state, pathTo } = controls;
  const unit = 10 ** decimalsOf(currency);
  const kept = writeListingState({ ...state, minPrice: null, maxPrice: null, page: 1 }, currency);
  const fields = [
    { bound: "minPrice", hint: range && Math.floor(range.min.amount / unit) },
    { bound: "maxPrice", hint: range && Math.ceil(range.max.amount / unit) },
  ] as const;

  function onSubmit(event: SyntheticEvent<HTMLFormElement>) {
    event.preventDefault();
    const entered = [...new FormData(event.currentTarget)].map((entry) => entry.map(String));
    const { minPrice, maxPrice } = readListingState(new URLSearchParams(entered), currency);
    void navigate(pathTo({ minPrice, maxPrice }), { preventScrollReset: true });
  }

  return (
    <FacetGroup label={t("listing.price", { currency })} defaultOpen>
      <form className="price-range" onSubmit={onSubmit}>
        {[...kept].map(([name, value]) => (
          <input key={`${name}=${value}`} type="hidden" name={name} value={value} />
        ))}
        {fields.map(({ bound, hint }) => (
          <label key={bound}>
            {t(`listing.${bound}`)}
            <PriceInput
              name={PARAMS[bound]}
              value={writePrice(state[bound], currency)}
              hint={hint}
            />
          </label>
        ))}
        <button type="submit" className="icon-button" aria-label={t("listing.applyPrice")}>
          <Icon name="arrow" />
        </button>
      </form>
    </FacetGroup>
  );
}
