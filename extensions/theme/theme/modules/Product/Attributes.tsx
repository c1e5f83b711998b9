import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import type { ProductDetailsFragment } from "~/graphql/graphql";

interface AttributesProps extends Pick<ProductDetailsFragment, "attributes"> {
  sku: string;
}

export default function Attributes({ attributes, sku }: AttributesProps): ReactNode {
  const t = useTranslate();
  return (
    <section className="product__section">
      <h2>{t("product.details")}</h2>
      <dl className="attributes">
        {attributes.map(({ code, label, values }) => (
          <div key={code}>
            <dt>{label}</dt>
            <dd>{values.join(", ")}</dd>
          </div>
        ))}
        <div>
          <dt>{t("product.sku")}</dt>
          <dd>{sku}</dd>
        </div>
      </dl>
    </section>
  );
}
