import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import { useActionData } from "react-router";
import { isFormResult } from "theme/components/forms/formResult";
import BrowseLink from "theme/components/molecules/BrowseLink";
import EmptyState from "theme/components/molecules/EmptyState";
import Notice from "theme/components/molecules/Notice";
import cardPath from "theme/modules/ProductCard/cardPath";
import WishCard from "theme/modules/Wishlist/WishCard";
import type { ProductCardFragment, WishFragment } from "~/graphql/graphql";

interface WishlistPageProps {
  products: ProductCardFragment[];
  /** The same products, once for each choice of options that is saved. */
  wishes?: WishFragment[];
}

export default function WishlistPage({
  products,
  wishes = products.map((product) => ({ product, options: [] })),
}: WishlistPageProps): ReactNode {
  const t = useTranslate();
  const answer = useActionData<unknown>();
  return (
    <>
      <h1>{t("account.wishlist")}</h1>
      {isFormResult(answer) && (
        <Notice tone="error" takesFocus>
          {answer.message ?? t("form.failed")}
        </Notice>
      )}
      {products.length === 0 ? (
        <EmptyState icon="heart" title={t("wishlist.empty")} text={t("wishlist.empty.text")}>
          <BrowseLink />
        </EmptyState>
      ) : (
        <section>
          <h2 className="visually-hidden">{t("listing.products")}</h2>
          <ul className="product-grid wishlist">
            {wishes.map((wish) => (
              <WishCard key={cardPath(wish.product)} {...wish} />
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
