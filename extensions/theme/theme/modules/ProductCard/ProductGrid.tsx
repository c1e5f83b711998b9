import type { ReactNode } from "react";
import ProductCard from "theme/modules/ProductCard/ProductCard";
import type { ProductCardFragment } from "~/graphql/graphql";

interface ProductGridProps {
  products: ProductCardFragment[];
  /** How many of the first photos are on screen when the page opens, and so load first. */
  priorityCount?: number;
}

export const GRID_SIZES =
  "(min-width: 85rem) 310px, (min-width: 60rem) 23vw, (min-width: 40rem) 31vw, 46vw";

export default function ProductGrid({ products, priorityCount = 0 }: ProductGridProps): ReactNode {
  const pictured = products.some(({ image }) => image);
  return (
    <ul className={pictured ? "product-grid" : "product-grid product-grid--plain"}>
      {products.map((product, index) => (
        <li key={product.sku}>
          <ProductCard product={product} sizes={GRID_SIZES} priority={index < priorityCount} />
        </li>
      ))}
    </ul>
  );
}
