import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import { useActionData } from "react-router";
import Form from "theme/components/forms/Form";
import { isFormResult } from "theme/components/forms/formResult";
import BrowseLink from "theme/components/molecules/BrowseLink";
import EmptyState from "theme/components/molecules/EmptyState";
import Notice from "theme/components/molecules/Notice";
import ProductCard from "theme/modules/ProductCard/ProductCard";
import { GRID_SIZES } from "theme/modules/ProductCard/ProductGrid";
import type { ProductCardFragment } from "~/graphql/graphql";

export default function WishlistPage({ products }: { products: ProductCardFragment[] }): ReactNode {
  const t = useTranslate();
  const answer = useActionData<unknown>();
  return (
    <>
      <h1>{t("account.wishlist")}</h1>
      {isFormResult(answer) && answer.intent === "add" && (
        <Notice tone="error">{answer.message}</Notice>
      )}
      {/* The buttons stay outside it, since a card's quick view has a form of its own. */}
      <Form id="wishlist" intent="remove" className="wishlist__form" replace preventScrollReset />
      {products.length === 0 ? (
        <EmptyState icon="heart" title={t("wishlist.empty")} text={t("wishlist.empty.text")}>
          <BrowseLink />
        </EmptyState>
      ) : (
        <section>
          <h2 className="visually-hidden">{t("listing.products")}</h2>
          <ul className="product-grid wishlist">
            {products.map((product) => (
              <li key={product.sku}>
                <ProductCard product={product} sizes={GRID_SIZES} />
                <button
                  form="wishlist"
                  name="sku"
                  value={product.sku}
                  className="text-button"
                  aria-label={t("cart.removeLine", { name: product.name })}
                >
                  {t("cart.remove")}
                </button>
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
