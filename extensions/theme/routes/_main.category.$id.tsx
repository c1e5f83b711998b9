import { FrontCommerceApp } from "devanture/core";
import { createHandle } from "devanture/handle";
import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs, type MetaFunction } from "react-router";
import firstPhotos from "theme/modules/Listing/firstPhotos";
import { listingParams, requirePage } from "theme/modules/Listing/listingLoader";
import notFound from "theme/navigation/notFound";
import sharePage from "theme/navigation/sharePage";
import CategoryPage from "theme/pages/Category/CategoryPage";
import listingSeo from "theme/seo/listingSeo";
import pageMeta, { type Seo } from "theme/seo/pageMeta";
import { breadcrumbData } from "theme/seo/structuredData";
import { CategoryPageDocument } from "~/graphql/graphql";
import type {
  AlternateFragment,
  CategoryDetailsFragment,
  ListingFragment,
} from "~/graphql/graphql";

export { default as ErrorBoundary } from "theme/pages/Error/RouteError";

export const handle = createHandle({
  dynamicRoute: { type: "category" },
  sitemapFetcher: "category",
  preload: firstPhotos,
});

interface CategoryData {
  category: CategoryDetailsFragment;
  listing: ListingFragment;
  alternates: AlternateFragment[];
  seo: Seo;
}

export async function loader({ context, params, url }: LoaderFunctionArgs): Promise<CategoryData> {
  const app = new FrontCommerceApp(context.frontCommerce);
  sharePage(app);
  const found = await app.graphql.query(CategoryPageDocument, {
    id: params.id ?? "",
    params: listingParams(app, url),
  });
  if (!found.category) throw notFound();
  const { products: listing, alternates, ...category } = found.category;
  requirePage(listing);

  // Two branches may each have a "Jackets", so the top category tells their titles apart.
  const [top] = category.ancestors;
  const name = top ? `${category.name} – ${top.name}` : category.name;
  const seo = listingSeo(app, {
    title: name,
    path: category.path,
    alternates,
    url,
    listing,
    structuredData: [breadcrumbData(app, [...category.ancestors, category])],
  });
  return { category, listing, alternates, seo };
}

export const meta: MetaFunction<typeof loader> = ({ loaderData }) => pageMeta(loaderData?.seo);

export default function Category(): ReactNode {
  const { category, listing } = useLoaderData<typeof loader>();
  return <CategoryPage key={category.path} category={category} listing={listing} />;
}
