import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Photo from "theme/components/atoms/Photo";
import { isDiscounted } from "theme/components/atoms/Price/discount";
import Price from "theme/components/atoms/Price/Price";
import Link from "theme/components/atoms/Typography/Link";
import cardPath from "theme/modules/ProductCard/cardPath";
import CardSwatches from "theme/modules/ProductCard/CardSwatches";
import productHints from "theme/modules/ProductCard/productHints";
import QuickViewButton from "theme/modules/QuickView/QuickViewButton";
import useHasQuickView from "theme/modules/QuickView/useHasQuickView";
import type { ProductCardFragment } from "~/graphql/graphql";

interface ProductCardProps {
  product: ProductCardFragment;
  /** How wide the photo is shown, as in `<img sizes>`. */
  sizes: string;
  priority?: boolean;
}

export default function ProductCard({ product, sizes, priority }: ProductCardProps): ReactNode {
  const t = useTranslate();
  const hasQuickView = useHasQuickView();
  const { name, image, price, inStock, colors } = product;
  return (
    <article className="card">
      <Photo image={image} name={name} format="card" sizes={sizes} priority={priority} />
      <h3>
        <Link to={cardPath(product)} {...productHints(product)}>
          {name}
        </Link>
      </h3>
      <div className="card__details">
        <Price price={price} />
        <CardSwatches colors={colors} />
      </div>
      {!inStock && <p className="badge">{t("product.soldOut")}</p>}
      {inStock && isDiscounted(price) && <p className="badge badge--sale">{t("product.sale")}</p>}
      {hasQuickView && <QuickViewButton product={product} />}
    </article>
  );
}
