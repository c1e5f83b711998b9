import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import { useLocation } from "react-router";
import Swatch from "theme/components/atoms/Swatch";
import Link from "theme/components/atoms/Typography/Link";
import { availabilityOf, matchingVariants, type Selection } from "theme/modules/Product/selection";
import withSearch from "theme/navigation/withSearch";
import type { ProductDetailsFragment, VariantFragment } from "~/graphql/graphql";

interface OptionPickerProps {
  option: ProductDetailsFragment["options"][number];
  variants: VariantFragment[];
  selection: Selection;
}

/** Each value is a link. Those that can't be bought stay reachable, or a shopper could get stuck. */
export default function OptionPicker({
  option,
  variants,
  selection,
}: OptionPickerProps): ReactNode {
  const t = useTranslate();
  const { pathname } = useLocation();
  const chosen = option.values.find(({ value }) => value === selection.get(option.code));

  return (
    <fieldset className="option">
      <legend>
        {option.label} <span>{chosen?.label}</span>
      </legend>
      <ul>
        {option.values.map(({ value, label, swatch }) => {
          const next = new Map(selection).set(option.code, value);
          const availability = availabilityOf(matchingVariants(variants, next));
          const search = new URLSearchParams([...next]);
          search.sort();
          const name =
            availability === "inStock" ? label : t(`product.value.${availability}`, { label });
          return (
            <li key={value}>
              <Link
                to={withSearch(pathname, search)}
                preload="none"
                replace
                preventScrollReset
                rel="nofollow"
                className={swatch ? "option__swatch" : "option__label"}
                title={swatch ? name : undefined}
                aria-label={name}
                aria-current={value === chosen?.value || undefined}
                data-availability={availability}
              >
                {swatch ? <Swatch color={swatch} /> : label}
              </Link>
            </li>
          );
        })}
      </ul>
    </fieldset>
  );
}
