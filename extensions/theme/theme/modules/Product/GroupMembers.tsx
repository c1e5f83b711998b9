import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Photo from "theme/components/atoms/Photo";
import Price from "theme/components/atoms/Price/Price";
import Stock from "theme/modules/Product/Stock";
import type { ProductDetailsFragment } from "~/graphql/graphql";

export default function GroupMembers({
  members,
}: Pick<ProductDetailsFragment, "members">): ReactNode {
  const t = useTranslate();
  if (members.length === 0) return null;
  return (
    <section className="product__section">
      <h2>{t("product.members")}</h2>
      <ul className="members">
        {members.map(({ sku, name, image, price, inStock }) => (
          <li key={sku}>
            <Photo image={image} name={name} format="productThumb" sizes="56px" />
            <span className="members__name">
              {name} <Stock availability={inStock ? "inStock" : "soldOut"} />
            </span>
            <Price price={price} />
          </li>
        ))}
      </ul>
    </section>
  );
}
