import { useShop, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import Photo from "theme/components/atoms/Photo";
import Price from "theme/components/atoms/Price/Price";
import Link from "theme/components/atoms/Typography/Link";
import productHints from "theme/modules/ProductCard/productHints";
import heroPhoto from "theme/pages/Home/heroPhoto";
import websiteText from "theme/seo/websiteText";
import type { ProductCardFragment } from "~/graphql/graphql";

/** The shop window: its headline, beside one large product and two small ones. */
export default function Hero({ products }: { products: ProductCardFragment[] }): ReactNode {
  const t = useTranslate();
  const { locale } = useShop();
  return (
    <section className={products.length > 0 ? "hero" : "hero hero--plain"}>
      <div className="hero__text">
        <h1>{websiteText("defaultTitle", locale)}</h1>
        <p>{websiteText("defaultDescription", locale)}</p>
        <Link to="/search" className="button">
          {t("common.browse")}
          <Icon name="arrow" />
        </Link>
      </div>
      {products.length > 0 && (
        <ul className="hero__window">
          {products.map(({ sku, name, path, image, price }, index) => (
            <li key={sku}>
              <Link to={path} {...productHints({ image })}>
                <Photo
                  image={image}
                  name={name}
                  {...heroPhoto(index)}
                  priority={index === 0}
                  dangerouslyDisableLazyLoad
                />
                <span className={index === 0 ? "hero__tag" : "visually-hidden"}>
                  {name} <Price price={price} />
                </span>
              </Link>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
