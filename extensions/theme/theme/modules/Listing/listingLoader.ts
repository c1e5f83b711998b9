import type { FrontCommerceApp } from "devanture/core";
import { readListingState } from "theme/modules/Listing/listingState";
import notFound from "theme/navigation/notFound";
import type { ListingFragment, ListingParams } from "~/graphql/graphql";

export function listingParams(app: FrontCommerceApp, url: URL): ListingParams {
  const { text: _text, ...params } = readListingState(url.searchParams, app.config.shop.currency);
  return params;
}

/** A page past the end is a 404. The first page always exists, even when it is empty. */
export function requirePage({ page, pageCount }: ListingFragment): void {
  if (page > Math.max(pageCount, 1)) throw notFound();
}
