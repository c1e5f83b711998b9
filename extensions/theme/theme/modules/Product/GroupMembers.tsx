import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Photo from "theme/components/atoms/Photo";
import Price from "theme/components/atoms/Price/Price";
import { MEMBER_FIELD } from "theme/modules/Cart/cartForms";
import QuantityInput from "theme/modules/Cart/QuantityInput";
import Stock from "theme/modules/Product/Stock";
import type { ProductDetailsFragment } from "~/graphql/graphql";

interface GroupMembersProps extends Pick<ProductDetailsFragment, "members"> {
  /** Inside the form that adds them to the cart. */
  withQuantities?: boolean;
}

export default function GroupMembers({ members, withQuantities }: GroupMembersProps): ReactNode {
  const t = useTranslate();
  if (members.length === 0) return null;
  return (
    <section className="product__section">
      <h2>{t("product.members")}</h2>
      <ul className="members">
        {members.map(({ sku, name, image, price, inStock, defaultQuantity, quantityRule }) => (
          <li key={sku}>
            <Photo image={image} name={name} format="productThumb" sizes="56px" />
            <span className="members__name">
              {name} <Price price={price} /> {!inStock && <Stock availability="soldOut" />}
              {quantityRule && <small>{quantityRule.description}</small>}
            </span>
            {withQuantities && (
              <input type="hidden" name={`price:${sku}`} value={price.final.amount} />
            )}
            {withQuantities && inStock && (
              <QuantityInput
                name={MEMBER_FIELD + sku}
                productName={name}
                min={0}
                defaultValue={defaultQuantity}
                rule={quantityRule}
              />
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
