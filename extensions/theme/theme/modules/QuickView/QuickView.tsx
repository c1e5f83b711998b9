import { graphqlWithPreload, type GraphQLProps } from "devanture/preload";
import { useTranslate } from "devanture/react";
import { useEffect, useId, useRef, type ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import Photo from "theme/components/atoms/Photo";
import Price from "theme/components/atoms/Price/Price";
import Link from "theme/components/atoms/Typography/Link";
import mainPhoto from "theme/modules/Gallery/mainPhoto";
import Attributes from "theme/modules/Product/Attributes";
import Stock from "theme/modules/Product/Stock";
import cardPath from "theme/modules/ProductCard/cardPath";
import productHints from "theme/modules/ProductCard/productHints";
import QuickViewOption from "theme/modules/QuickView/QuickViewOption";
import {
  QuickViewDocument,
  type ProductCardFragment,
  type QuickViewQuery,
} from "~/graphql/graphql";

interface QuickViewProps {
  product: ProductCardFragment;
  onClose: () => void;
}

/** What the card already knows shows at once, and the rest when the query has answered. */
function QuickView({
  product,
  onClose,
  data,
}: QuickViewProps & GraphQLProps<QuickViewQuery>): ReactNode {
  const t = useTranslate();
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const { sku, name, image, price, inStock } = product;

  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
  }, []);

  return (
    <dialog
      ref={dialog}
      className="quick-view"
      closedby="any"
      aria-labelledby={titleId}
      onClose={onClose}
    >
      <button
        type="button"
        className="icon-button"
        aria-label={t("common.close")}
        onClick={() => dialog.current?.close()}
      >
        <Icon name="close" />
      </button>
      <Photo image={image} name={name} {...mainPhoto} dangerouslyDisableLazyLoad />
      <div className="product__summary" aria-busy={data.loading}>
        <h2 id={titleId}>{name}</h2>
        <p className="product__offer">
          <Price price={price} /> <Stock availability={inStock ? "inStock" : "soldOut"} />
        </p>
        {data.product?.options.map((option) => (
          <QuickViewOption
            key={option.code}
            product={product}
            option={option}
            variants={data.product?.variants ?? []}
          />
        ))}
        {data.error && <p role="alert">{t("quickView.failed")}</p>}
        <Link to={cardPath(product)} {...productHints(product)} preload="render" className="button">
          {t("quickView.details")}
        </Link>
        {data.product && <Attributes attributes={data.product.attributes} sku={sku} />}
      </div>
    </dialog>
  );
}

export default graphqlWithPreload(QuickViewDocument, {
  options: ({ product }: QuickViewProps) => ({ variables: { sku: product.sku } }),
  preloadOptions: ({ sku }: { sku: string }) => ({ variables: { sku } }),
})(QuickView);
