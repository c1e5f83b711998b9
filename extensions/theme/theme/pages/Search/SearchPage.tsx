import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Breadcrumbs from "theme/components/molecules/Breadcrumbs";
import BrowseLink from "theme/components/molecules/BrowseLink";
import EmptyState from "theme/components/molecules/EmptyState";
import Listing from "theme/modules/Listing/Listing";
import EmptyShop from "theme/pages/Home/EmptyShop";
import type { ListingFragment } from "~/graphql/graphql";

interface SearchPageProps {
  /** Empty for the list of all products. */
  text: string;
  listing: ListingFragment;
}

export default function SearchPage({ text, listing }: SearchPageProps): ReactNode {
  const t = useTranslate();
  const noResults = (
    <EmptyState icon="search" title={t("search.empty.title")} text={t("search.empty.text")}>
      <BrowseLink />
    </EmptyState>
  );

  return (
    <>
      <Breadcrumbs trail={[]} current={t(text ? "search.breadcrumb" : "common.allProducts")} />
      <div className="page-header">
        <h1>{text ? t("search.title", { text }) : t("common.allProducts")}</h1>
      </div>
      <Listing listing={listing} empty={text ? noResults : <EmptyShop />} />
    </>
  );
}
