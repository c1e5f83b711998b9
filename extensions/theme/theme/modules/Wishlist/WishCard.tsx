import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import { Form } from "react-router";
import ProductCard from "theme/modules/ProductCard/ProductCard";
import { GRID_SIZES } from "theme/modules/ProductCard/ProductGrid";
import type { WishFragment } from "~/graphql/graphql";

export default function WishCard({ product, options }: WishFragment): ReactNode {
  const t = useTranslate();
  const labels = options.map(({ label, valueLabel: value }) =>
    t("common.labelled", { label, value }),
  );
  const query = new URLSearchParams(options.map(({ code, value }) => [code, value]));
  return (
    <li>
      <ProductCard product={product} sizes={GRID_SIZES} />
      {labels.length > 0 && <p className="wishlist__options">{labels.join(" · ")}</p>}
      <Form method="post" replace preventScrollReset>
        <input type="hidden" name="intent" value="remove" />
        <input type="hidden" name="options" value={String(query)} />
        <button
          name="sku"
          value={product.sku}
          className="text-button"
          aria-label={t("cart.removeLine", { name: [product.name, ...labels].join(", ") })}
        >
          {t("cart.remove")}
        </button>
      </Form>
    </li>
  );
}
