import { decimalsOf } from "devanture/commerce/money";
import { useShop, useTranslate } from "devanture/react";
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { useNavigate } from "react-router";
import Icon from "theme/components/atoms/Icon";
import FacetGroup from "theme/modules/Listing/Facets/FacetGroup";
import PriceInput from "theme/modules/Listing/Facets/PriceInput";
import { hasPriceFilter } from "theme/modules/Listing/filters";
import {
  PARAMS,
  readListingState,
  writeListingState,
  writePrice,
  type ListingState,
} from "theme/modules/Listing/listingState";
import type { ListingControls } from "theme/modules/Listing/useListingControls";
import type { PriceRangeFragment } from "~/graphql/graphql";

const TYPING_PAUSE_MS = 400;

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

  const form = useRef<HTMLFormElement>(null);
  const [unappliedKeys, setUnappliedKeys] = useState(0);

  function typedBounds(): Pick<ListingState, "minPrice" | "maxPrice"> {
    const entered = [...new FormData(form.current ?? undefined)].map((entry) => entry.map(String));
    const { minPrice, maxPrice } = readListingState(new URLSearchParams(entered), currency);
    return { minPrice, maxPrice };
  }

  const isApplied = (): boolean => pathTo(typedBounds()) === pathTo({});

  function apply(replace?: boolean): void {
    setUnappliedKeys(0);
    if (!isApplied()) void navigate(pathTo(typedBounds()), { preventScrollReset: true, replace });
  }

  // The drawer's button counts the products and closes it, so there a price applies as it is typed.
  const applyTyped = useEffectEvent(() => apply(hasPriceFilter(state)));
  useEffect(() => {
    const timer = unappliedKeys ? setTimeout(() => applyTyped(), TYPING_PAUSE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [unappliedKeys]);

  return (
    <FacetGroup label={t("listing.price", { currency })} defaultOpen>
      <form
        ref={form}
        className="price-range"
        onInput={() =>
          form.current?.closest(":popover-open") && setUnappliedKeys((keys) => keys + 1)
        }
        onSubmit={(event) => {
          event.preventDefault();
          apply();
        }}
      >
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
              keepsText={() => unappliedKeys > 0 || isApplied()}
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
