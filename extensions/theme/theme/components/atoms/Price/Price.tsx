import { formatMoney } from "devanture/commerce/money";
import { useShop, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import { isDiscounted } from "theme/components/atoms/Price/discount";
import type { PriceFragment } from "~/graphql/graphql";

export default function Price({ price }: { price: PriceFragment }): ReactNode {
  const t = useTranslate();
  const { locale } = useShop();
  const final = formatMoney(price.final, locale);
  const discounted = isDiscounted(price);

  return (
    <span className={discounted ? "price price--special" : "price"}>
      <span className="price__final">{price.from ? t("price.from", { price: final }) : final}</span>
      {discounted && (
        <>
          <span className="visually-hidden"> {t("price.insteadOf")} </span>
          <s>{formatMoney(price.regular, locale)}</s>
        </>
      )}
    </span>
  );
}
