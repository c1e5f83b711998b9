import { useExtensionComponentMap, usePermissions, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Photo from "theme/components/atoms/Photo";
import Price from "theme/components/atoms/Price/Price";
import Breadcrumbs from "theme/components/molecules/Breadcrumbs";
import AddToCart from "theme/modules/Cart/AddToCart";
import Gallery from "theme/modules/Gallery/Gallery";
import Attributes from "theme/modules/Product/Attributes";
import GroupMembers from "theme/modules/Product/GroupMembers";
import { offerFor } from "theme/modules/Product/offer";
import OptionPicker from "theme/modules/Product/OptionPicker";
import { readSelection } from "theme/modules/Product/selection";
import Stock from "theme/modules/Product/Stock";
import WishlistButton from "theme/modules/Wishlist/WishlistButton";
import Wysiwyg from "theme/modules/Wysiwyg";
import AfterFirstPaint from "theme/navigation/AfterFirstPaint";
import useUpcomingSearch from "theme/navigation/useUpcomingSearch";
import RelatedProducts, { type Related } from "theme/pages/Product/RelatedProducts";
import type { ProductDetailsFragment } from "~/graphql/graphql";

interface ProductPageProps {
  product: ProductDetailsFragment;
  related: Related;
}

export default function ProductPage({ product, related }: ProductPageProps): ReactNode {
  const t = useTranslate();
  const { Actions } = useExtensionComponentMap("ProductPage");
  const permissions = usePermissions();
  const selection = readSelection(product.options, useUpcomingSearch());
  const offer = offerFor(product, selection);
  const { variant, price, availability, gallery } = offer;

  return (
    <>
      <Breadcrumbs trail={product.breadcrumbs} current={product.name} />
      <div className="product">
        {gallery.length > 0 ? (
          <Gallery key={gallery[0]?.src} images={gallery} name={product.name} />
        ) : (
          <Photo image={null} name={product.name} />
        )}
        <div className="product__summary">
          <h1>{product.name}</h1>
          <output className="product__offer">
            <Price price={price} /> <Stock availability={availability} />
          </output>
          <Wysiwyg content={product.shortDescription} className="rich-text" />
          <AfterFirstPaint>
            {product.options.map((option) => (
              <OptionPicker
                key={option.code}
                option={option}
                variants={product.variants}
                selection={selection}
              />
            ))}
            {permissions.isAllowedTo("commerce.cart") ? (
              <AddToCart product={product} selection={selection} offer={offer} />
            ) : (
              <GroupMembers members={product.members} />
            )}
            {permissions.isAllowedTo("commerce.wishlist") && <WishlistButton sku={product.sku} />}
            {Actions && <Actions product={product} variant={variant} />}
          </AfterFirstPaint>
          <AfterFirstPaint last>
            {product.description && (
              <section className="product__section">
                <h2>{t("product.description")}</h2>
                <Wysiwyg content={product.description} className="rich-text" />
              </section>
            )}
            <Attributes attributes={product.attributes} sku={variant?.sku ?? product.sku} />
          </AfterFirstPaint>
        </div>
      </div>
      <AfterFirstPaint last fallback={<div className="product__to-come" />}>
        <RelatedProducts related={related} />
      </AfterFirstPaint>
    </>
  );
}
