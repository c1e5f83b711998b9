import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Swatch from "theme/components/atoms/Swatch";
import { availabilityOf, matchingVariants, type Selection } from "theme/modules/Product/selection";
import type { ProductOfferFragment, VariantFragment } from "~/graphql/graphql";

interface QuickViewOptionProps {
  option: ProductOfferFragment["options"][number];
  variants: VariantFragment[];
  selection: Selection;
  onChange(selection: Selection): void;
}

/** As the product page's `OptionPicker`, but the choice is not in the URL. */
export default function QuickViewOption(props: QuickViewOptionProps): ReactNode {
  const t = useTranslate();
  const { option, variants, selection, onChange } = props;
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
          const name =
            availability === "inStock" ? label : t(`product.value.${availability}`, { label });
          return (
            <li key={value}>
              <button
                type="button"
                className={swatch ? "option__swatch" : "option__label"}
                title={swatch ? name : undefined}
                aria-label={name}
                aria-current={value === chosen?.value || undefined}
                data-availability={availability}
                onClick={() => onChange(next)}
              >
                {swatch ? <Swatch color={swatch} /> : label}
              </button>
            </li>
          );
        })}
      </ul>
    </fieldset>
  );
}
