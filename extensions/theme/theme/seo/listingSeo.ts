import type { FrontCommerceApp, PageAlternate } from "devanture/core";
import { PARAMS, readListingState, writeListingState } from "theme/modules/Listing/listingState";
import type { Seo } from "theme/seo/pageMeta";
import pageSeo, { type PageFacts } from "theme/seo/pageSeo";
import website from "~/config/website";
import type { ListingFragment } from "~/graphql/graphql";

interface ListingFacts extends PageFacts {
  url: URL;
  listing: ListingFragment;
  alternates?: PageAlternate[];
}

/** Filtered, sorted or resized. A parameter that changes nothing, such as a campaign's, is not. */
function isRefined({ url, listing: { facets } }: ListingFacts, currency: string): boolean {
  const state = readListingState(url.searchParams, currency);
  const filters = state.filters.filter(({ code }) => facets.some((facet) => facet.code === code));
  return writeListingState({ ...state, filters, text: "", page: 1 }, currency).size > 0;
}

/** Each page of a plain listing is its own canonical, so that crawlers reach every product. */
export default function listingSeo(app: FrontCommerceApp, facts: ListingFacts): Seo {
  const { intl, config } = app;
  const { url: _url, listing, title: name, path, alternates, ...rest } = facts;
  const { page, total } = listing;
  const paging =
    page > 1
      ? {
          title: intl.formatMessage({ id: "listing.pageTitle" }, { name, page }),
          path: `${path}?${PARAMS.page}=${page}`,
        }
      : { title: name, path, alternates };
  return pageSeo(app, {
    description: intl.formatMessage(
      { id: "listing.description" },
      { name, count: total, shop: website.name },
    ),
    noindex: isRefined(facts, config.shop.currency),
    image: listing.items[0]?.image?.src,
    ...rest,
    ...paging,
  });
}
