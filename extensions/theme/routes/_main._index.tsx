import { FrontCommerceApp } from "devanture/core";
import { createHandle } from "devanture/handle";
import type { PreloadArgs } from "devanture/preload";
import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs, type MetaFunction } from "react-router";
import leadImage from "theme/modules/Wysiwyg/leadImage";
import sharePage from "theme/navigation/sharePage";
import CmsPage from "theme/pages/Cms/CmsPage";
import loadCmsPage, { type CmsPageData } from "theme/pages/Cms/loadCmsPage";
import heroPhoto from "theme/pages/Home/heroPhoto";
import type { HomeContent } from "theme/pages/Home/homeContent";
import HomePage from "theme/pages/Home/HomePage";
import loadHomeContent from "theme/pages/Home/loadHomeContent";
import pageMeta, { type Seo } from "theme/seo/pageMeta";
import pageSeo, { type PageFacts } from "theme/seo/pageSeo";
import websiteText from "theme/seo/websiteText";

export { default as ErrorBoundary } from "theme/pages/Error/RouteError";

type HomeData = Pick<CmsPageData, "page" | "seo"> | { content: HomeContent; seo: Seo };

export const handle = createHandle({
  preload: ({ data }: PreloadArgs<HomeData>) =>
    "page" in data
      ? leadImage(data.page.content)
      : [{ src: data.content.hero[0]?.image?.src, ...heroPhoto(0) }],
});

/** The merchant's page named `home` if it has content, or else a page laid out from the catalogue. */
export async function loader({ context }: LoaderFunctionArgs): Promise<HomeData> {
  const app = new FrontCommerceApp(context.frontCommerce);
  sharePage(app);
  const cms = await loadCmsPage(app, "home");
  // Every shop has a home page, whether or not the merchant wrote one for it.
  const seoOf = (texts: Pick<PageFacts, "title" | "description">): Seo =>
    pageSeo(app, { ...texts, path: "/", alternates: "all" });
  if (cms?.page.content) return { page: cms.page, seo: seoOf(cms.seo) };

  const title = websiteText("defaultTitle", app.config.shop.locale);
  return { content: await loadHomeContent(app), seo: seoOf({ title }) };
}

export const meta: MetaFunction<typeof loader> = ({ loaderData }) => pageMeta(loaderData?.seo);

export default function Home(): ReactNode {
  const data = useLoaderData<typeof loader>();
  return "page" in data ? <CmsPage page={data.page} /> : <HomePage {...data.content} />;
}
