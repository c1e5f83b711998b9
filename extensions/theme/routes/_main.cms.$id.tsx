import { FrontCommerceApp } from "devanture/core";
import { createHandle } from "devanture/handle";
import type { PreloadArgs } from "devanture/preload";
import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs, type MetaFunction } from "react-router";
import leadImage from "theme/modules/Wysiwyg/leadImage";
import notFound from "theme/navigation/notFound";
import sharePage from "theme/navigation/sharePage";
import CmsPage from "theme/pages/Cms/CmsPage";
import loadCmsPage, { type CmsPageData } from "theme/pages/Cms/loadCmsPage";
import pageMeta from "theme/seo/pageMeta";

export { unlessOnlySearchChanged as shouldRevalidate } from "theme/navigation/revalidation";
export { default as ErrorBoundary } from "theme/pages/Error/RouteError";

export const handle = createHandle({
  dynamicRoute: { type: "cmsPage" },
  sitemapFetcher: "cms",
  preload: ({ data }: PreloadArgs<CmsPageData>) => leadImage(data.page.content),
});

export async function loader({ context, params }: LoaderFunctionArgs): Promise<CmsPageData> {
  const app = new FrontCommerceApp(context.frontCommerce);
  sharePage(app);
  const data = await loadCmsPage(app, params.id ?? "");
  if (!data) throw notFound();
  return data;
}

export const meta: MetaFunction<typeof loader> = ({ loaderData }) => pageMeta(loaderData?.seo);

export default function Cms(): ReactNode {
  return <CmsPage page={useLoaderData<typeof loader>().page} />;
}
