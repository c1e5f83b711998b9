import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Section from "theme/components/molecules/Section";
import ProductGrid from "theme/modules/ProductCard/ProductGrid";
import CategoryTiles from "theme/pages/Home/CategoryTiles";
import EmptyShop from "theme/pages/Home/EmptyShop";
import Hero from "theme/pages/Home/Hero";
import type { HomeContent } from "theme/pages/Home/homeContent";

export default function HomePage({ hero, categories, featured, newest }: HomeContent): ReactNode {
  const t = useTranslate();
  if (featured.length === 0) return <EmptyShop heading="h1" />;

  return (
    <>
      <Hero products={hero} />
      {categories.length > 0 && (
        <Section title={t("home.categories")}>
          <CategoryTiles categories={categories} />
        </Section>
      )}
      <Section title={t("home.featured")} more={{ to: "/search", label: t("common.allProducts") }}>
        <ProductGrid products={featured} />
      </Section>
      {newest.length > 0 && (
        <Section
          title={t("home.newest")}
          more={{ to: "/search?sort=newest", label: t("common.viewAll") }}
        >
          <ProductGrid products={newest} />
        </Section>
      )}
    </>
  );
}
