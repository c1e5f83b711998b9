import { useTranslate } from "devanture/react";
import { Suspense, type ReactNode } from "react";
import { Await } from "react-router";
import Section from "theme/components/molecules/Section";
import ProductGrid from "theme/modules/ProductCard/ProductGrid";
import type { ProductCardFragment } from "~/graphql/graphql";

export type Related = ProductCardFragment[] | Promise<ProductCardFragment[]>;

const MAX_RELATED = 8;

/** The product's page does not wait for them, and goes without them if they fail. */
export default function RelatedProducts({ related }: { related: Related }): ReactNode {
  const t = useTranslate();
  const show = (products: ProductCardFragment[]): ReactNode =>
    products.length > 0 && (
      <Section title={t("product.related")}>
        <ProductGrid products={products.slice(0, MAX_RELATED)} />
      </Section>
    );
  if (Array.isArray(related)) return show(related);
  return (
    <Suspense>
      <Await resolve={related} errorElement={<></>}>
        {show}
      </Await>
    </Suspense>
  );
}
