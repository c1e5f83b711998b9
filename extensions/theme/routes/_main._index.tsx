import { FrontCommerceApp } from "devanture/core";
import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs, type MetaFunction } from "react-router";
import { homeContent, type HomeContent } from "theme/pages/Home/homeContent";
import HomePage from "theme/pages/Home/HomePage";
import pageMeta, { type Seo } from "theme/seo/pageMeta";
import websiteText from "theme/seo/websiteText";
import { HomePageDocument } from "~/graphql/graphql";

export { default as ErrorBoundary } from "theme/pages/Error/RouteError";

interface HomeData {
  content: HomeContent;
  seo: Seo;
}

export async function loader({ context }: LoaderFunctionArgs): Promise<HomeData> {
  const app = new FrontCommerceApp(context.frontCommerce);
  const { locale } = app.config.shop;
  return {
    content: homeContent(await app.graphql.query(HomePageDocument)),
    seo: {
      title: websiteText("defaultTitle", locale),
      description: websiteText("defaultDescription", locale),
    },
  };
}

export const meta: MetaFunction<typeof loader> = ({ loaderData }) => pageMeta(loaderData?.seo);

export default function Home(): ReactNode {
  return <HomePage {...useLoaderData<typeof loader>().content} />;
}
