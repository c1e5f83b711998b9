import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Swatch from "theme/components/atoms/Swatch";
import { availabilityOf, matchingVariants } from "theme/modules/Product/selection";
import type { Availability, Selection } from "theme/modules/Product/selection";
import type { ProductOfferFragment, VariantFragment } from "~/graphql/graphql";

export interface OptionProps {
  option: ProductOfferFragment["options"][number];
  variants: VariantFragment[];
  selection: Selection;
}

interface ControlProps {
  className: string;
  title: string | undefined;
  "aria-label": string;
  "aria-current": true | undefined;
  "data-availability": Availability;
  children: ReactNode;
}

interface OptionValuesProps extends OptionProps {
  /** Draws the link or the button that makes `next` the selection. */
  control(props: ControlProps, next: Selection): ReactNode;
}

/** Values that can't be bought stay reachable, or a shopper could get stuck. */
export default function OptionValues(props: OptionValuesProps): ReactNode {
  const t = useTranslate();
  const { option, variants, selection, control } = props;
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
          const shown: ControlProps = {
            className: swatch ? "option__swatch" : "option__label",
            title: swatch ? name : undefined,
            "aria-label": name,
            "aria-current": value === chosen?.value || undefined,
            "data-availability": availability,
            children: swatch ? <Swatch color={swatch} /> : label,
          };
          return <li key={value}>{control(shown, next)}</li>;
        })}
      </ul>
    </fieldset>
  );
}
