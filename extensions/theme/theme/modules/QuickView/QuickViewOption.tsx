import type { ReactNode } from "react";
import Swatch from "theme/components/atoms/Swatch";
import Link from "theme/components/atoms/Typography/Link";
import withSearch from "theme/navigation/withSearch";
import type { ProductCardFragment, QuickViewQuery } from "~/graphql/graphql";

interface QuickViewOptionProps {
  product: ProductCardFragment;
  option: NonNullable<QuickViewQuery["product"]>["options"][number];
}

/** Each value opens the product's page with that value chosen. */
export default function QuickViewOption({ product, option }: QuickViewOptionProps): ReactNode {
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
            >
              {swatch ? <Swatch color={swatch} /> : label}
            </Link>
          </li>
        ))}
      </ul>
    </fieldset>
  );
}
