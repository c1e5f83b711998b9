import { graphqlWithPreload, type GraphQLProps } from "devanture/preload";
import { usePermissions, useTranslate } from "devanture/react";
import { useEffect, useId, useRef, useState, type ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import Photo from "theme/components/atoms/Photo";
import Price from "theme/components/atoms/Price/Price";
import Link from "theme/components/atoms/Typography/Link";
import AddToCart from "theme/modules/Cart/AddToCart";
import mainPhoto from "theme/modules/Gallery/mainPhoto";
import Attributes from "theme/modules/Product/Attributes";
import { offerFor } from "theme/modules/Product/offer";
import { readSelection, type Selection } from "theme/modules/Product/selection";
import Stock from "theme/modules/Product/Stock";
import productHints from "theme/modules/ProductCard/productHints";
import QuickViewOption from "theme/modules/QuickView/QuickViewOption";
import withSearch from "theme/navigation/withSearch";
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
  const canBuy = usePermissions().isAllowedTo("commerce.cart");
  const { sku, name, image, price, inStock, shownOption, shownOptions } = product;
  const shown = shownOptions ?? (shownOption ? [shownOption] : []);
  const [chosen, setChosen] = useState<Selection>(
    new Map(shown.map(({ code, value }) => [code, value])),
  );
  const details = data.product;
  const search = new URLSearchParams([...chosen]);
  search.sort();
  const selection = readSelection(details?.options ?? [], search);
  const offer = details && offerFor(details, selection);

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
      <Photo
        image={offer?.gallery[0] ?? image}
        name={name}
        {...mainPhoto}
        dangerouslyDisableLazyLoad
      />
      <div className="product__summary" aria-busy={data.loading}>
        <h2 id={titleId}>{name}</h2>
        <p className="product__offer">
          <Price price={offer?.price ?? price} />{" "}
          <Stock availability={offer?.availability ?? (inStock ? "inStock" : "soldOut")} />
        </p>
        {details?.options.map((option) => (
          <QuickViewOption
            key={option.code}
            option={option}
            variants={details.variants}
            selection={selection}
            onChange={setChosen}
          />
        ))}
        {canBuy && details && offer && (
          <AddToCart
            product={details}
            selection={selection}
            offer={offer}
            onAdd={() => dialog.current?.close()}
          />
        )}
        {data.error && <p role="alert">{t("quickView.failed")}</p>}
        <Link
          to={withSearch(product.path, search)}
          {...productHints(product)}
          preload="render"
          className="button button--quiet"
        >
          {t("quickView.details")}
        </Link>
        {details && <Attributes attributes={details.attributes} sku={offer?.variant?.sku ?? sku} />}
      </div>
    </dialog>
  );
}

export default graphqlWithPreload(QuickViewDocument, {
  options: ({ product }: QuickViewProps) => ({ variables: { sku: product.sku } }),
  preloadOptions: ({ sku }: { sku: string }) => ({ variables: { sku } }),
})(QuickView);
