import type { ReactNode } from "react";
import Swatch from "theme/components/atoms/Swatch";
import type { ProductCardFragment } from "~/graphql/graphql";

const MAX_SHOWN = 5;

/** The colours that a product comes in. */
export default function CardSwatches({ colors }: Pick<ProductCardFragment, "colors">): ReactNode {
  if (colors.length < 2) return null;

  return (
    <span className="card__swatches">
      <span className="visually-hidden">{colors.map(({ label }) => label).join(", ")}</span>
      {colors.slice(0, MAX_SHOWN).map(({ swatch }, index) => (
        <Swatch key={index} color={swatch ?? ""} />
      ))}
      {colors.length > MAX_SHOWN && <span aria-hidden="true">+{colors.length - MAX_SHOWN}</span>}
    </span>
  );
}
