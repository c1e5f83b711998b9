import { useLocation, useMatches } from "react-router";
import { PARAMS } from "theme/modules/Listing/listingState";
import withSearch from "theme/navigation/withSearch";
import type { AlternateFragment } from "~/graphql/graphql";

function hasAlternates(data: unknown): data is { alternates: AlternateFragment[] } {
  return data instanceof Object && "alternates" in data && Array.isArray(data.alternates);
}

/**
 * Where this page is in a shop. A page whose path differs between shops returns `alternates` from
 * its loader, and a shop that is not among them is entered by its home page.
 */
export default function usePathInShop(): (shopId: string) => string {
  const location = useLocation();
  const data = useMatches().at(-1)?.loaderData;

  // Prices are in this shop's currency, and another shop may have fewer pages.
  const search = new URLSearchParams(location.search);
  for (const name of [PARAMS.minPrice, PARAMS.maxPrice, PARAMS.page]) search.delete(name);

  return (shopId) => {
    const path = hasAlternates(data)
      ? data.alternates.find((alternate) => alternate.shopId === shopId)?.path
      : location.pathname;
    return path === undefined ? "/" : withSearch(path, search);
  };
}
