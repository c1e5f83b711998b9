import { FrontCommerceApp } from "devanture/core";
import { createHandle } from "devanture/handle";
import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs, type MetaFunction } from "react-router";
import firstPhotos from "theme/modules/Listing/firstPhotos";
import { listingParams, requirePage } from "theme/modules/Listing/listingLoader";
import { readSearchText } from "theme/modules/Search/searchText";
import sharePage from "theme/navigation/sharePage";
import SearchPage from "theme/pages/Search/SearchPage";
import listingSeo from "theme/seo/listingSeo";
import pageMeta, { type Seo } from "theme/seo/pageMeta";
import { SearchPageDocument, type ListingFragment } from "~/graphql/graphql";

export { default as ErrorBoundary } from "theme/pages/Error/RouteError";

export const handle = createHandle({ preload: firstPhotos });

interface SearchData {
  text: string;
  listing: ListingFragment;
  seo: Seo;
}

export async function loader({ context, url }: LoaderFunctionArgs): Promise<SearchData> {
  const app = new FrontCommerceApp(context.frontCommerce);
  sharePage(app);
  const text = readSearchText(url.searchParams);
  const { products: listing } = await app.graphql.query(SearchPageDocument, {
    search: text || null,
    params: listingParams(app, url),
  });
  requirePage(listing);

  const name = app.intl.formatMessage(
    { id: text ? "search.title" : "common.allProducts" },
    { text },
  );
  const seo = listingSeo(app, { title: name, path: "/search", url, listing, noindex: true });
  return { text, listing, seo };
}

export const meta: MetaFunction<typeof loader> = ({ loaderData }) => pageMeta(loaderData?.seo);

export default function Search(): ReactNode {
  const { text, listing } = useLoaderData<typeof loader>();
  return <SearchPage text={text} listing={listing} />;
}
