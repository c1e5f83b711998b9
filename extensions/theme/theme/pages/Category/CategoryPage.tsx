import { useExtensionComponentMap, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Breadcrumbs from "theme/components/molecules/Breadcrumbs";
import BrowseLink from "theme/components/molecules/BrowseLink";
import EmptyState from "theme/components/molecules/EmptyState";
import DefaultCategoryFacet from "theme/modules/Listing/Facets/CategoryFacet";
import Listing from "theme/modules/Listing/Listing";
import Wysiwyg from "theme/modules/Wysiwyg";
import type { CategoryDetailsFragment, ListingFragment } from "~/graphql/graphql";

interface CategoryPageProps {
  category: CategoryDetailsFragment;
  listing: ListingFragment;
}

export default function CategoryPage({ category, listing }: CategoryPageProps): ReactNode {
  const t = useTranslate();
  const { CategoryFacet = DefaultCategoryFacet } = useExtensionComponentMap("Facets");
  const empty = (
    <EmptyState icon="shop" title={t("category.empty.title")} text={t("category.empty.text")}>
      <BrowseLink />
    </EmptyState>
  );

  return (
    <>
      <Breadcrumbs trail={category.ancestors} current={category.name} />
      <div className="page-header">
        <h1>{category.name}</h1>
        <Wysiwyg content={category.description} className="rich-text" />
        {CategoryFacet && category.children.length > 0 && (
          <CategoryFacet categories={category.children} />
        )}
      </div>
      <Listing listing={listing} empty={empty} />
    </>
  );
}
