import type { ReactNode } from "react";
import Swatch from "theme/components/atoms/Swatch";
import Link from "theme/components/atoms/Typography/Link";
import { availabilityOf, matchingVariants } from "theme/modules/Product/selection";
import withSearch from "theme/navigation/withSearch";
import type { ProductCardFragment, QuickViewQuery } from "~/graphql/graphql";

type Details = NonNullable<QuickViewQuery["product"]>;

interface QuickViewOptionProps {
  product: ProductCardFragment;
  option: Details["options"][number];
  variants: Details["variants"];
}

/** Each value opens the product's page with that value chosen. */
export default function QuickViewOption({
  product,
  option,
  variants,
}: QuickViewOptionProps): ReactNode {
  const availabilityWith = (value: string) =>
    availabilityOf(matchingVariants(variants, new Map([[option.code, value]])));
  return (
    <fieldset className="option">
      <legend>{option.label}</legend>
      <ul>
        {option.values.map(({ value, label, swatch }) => (
          <li key={value}>
            <Link
              to={withSearch(product.path, new URLSearchParams({ [option.code]: value }))}
              routeType="product"
              preload="intent"
              className={swatch ? "option__swatch" : "option__label"}
              title={swatch ? label : undefined}
              aria-label={label}
              data-availability={availabilityWith(value)}
            >
              {swatch ? <Swatch color={swatch} /> : label}
            </Link>
          </li>
        ))}
      </ul>
    </fieldset>
  );
}
