import { useTranslate } from "devanture/react";
import { onDemand } from "devanture/wysiwyg/react";
import { use, type ReactNode } from "react";
import ProductCard from "theme/modules/ProductCard/ProductCard";
import ProductGrid from "theme/modules/ProductCard/ProductGrid";
import { CarouselContext } from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/Products";
import type { ProductCardFragment } from "~/graphql/graphql";

const Carousel = onDemand(
  () => import("theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/Carousel/Carousel"),
);

interface ProductListProps {
  products: ProductCardFragment[];
  title?: string;
}

const SIZES = "(min-width: 85rem) 240px, (min-width: 64rem) 18vw, (min-width: 40rem) 31vw, 46vw";

export default function ProductList({ products, title }: ProductListProps): ReactNode {
  const t = useTranslate();
  const carousel = use(CarouselContext);
  return (
    <div className="pb-products not-prose" data-fives={products.length % 5 === 0 || undefined}>
      {title && <h2>{title}</h2>}
      {carousel ? (
        <Carousel settings={carousel} label={title || t("pageBuilder.products")}>
          {products.map((product) => (
            <ProductCard key={product.sku} product={product} sizes={SIZES} />
          ))}
        </Carousel>
      ) : (
        <ProductGrid products={products} />
      )}
    </div>
  );
}
