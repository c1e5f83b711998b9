import type { FrontCommerceApp } from "devanture/core";
import { readListingState } from "theme/modules/Listing/listingState";
import notFound from "theme/navigation/notFound";
import type { Seo } from "theme/seo/pageMeta";
import website from "~/config/website";
import type { ListingFragment, ListingParams } from "~/graphql/graphql";

export function listingParams(app: FrontCommerceApp, url: URL): ListingParams {
  const { text: _text, ...params } = readListingState(url.searchParams, app.config.shop.currency);
  return params;
}

/** A page past the end is a 404. The first page always exists, even when it is empty. */
export function requirePage({ page, pageCount }: ListingFragment): void {
  if (page > Math.max(pageCount, 1)) throw notFound();
}

export function listingSeo(
  { intl }: FrontCommerceApp,
  name: string,
  { page, total }: ListingFragment,
): Seo {
  return {
    title: page > 1 ? intl.formatMessage({ id: "listing.pageTitle" }, { name, page }) : name,
    description: intl.formatMessage(
      { id: "listing.description" },
      { name, count: total, shop: website.name },
    ),
  };
}
