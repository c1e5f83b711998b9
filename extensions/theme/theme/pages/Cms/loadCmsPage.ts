import type { FrontCommerceApp } from "devanture/core";
import type { Seo } from "theme/seo/pageMeta";
import pageSeo from "theme/seo/pageSeo";
import { CmsPageDocument } from "~/graphql/graphql";
import type { AlternateFragment, CmsPageContentFragment } from "~/graphql/graphql";

export interface CmsPageData {
  page: CmsPageContentFragment;
  alternates: AlternateFragment[];
  seo: Seo;
}

export default async function loadCmsPage(
  app: FrontCommerceApp,
  identifier: string,
): Promise<CmsPageData | null> {
  const { cmsPage } = await app.graphql.query(CmsPageDocument, { identifier });
  if (!cmsPage) return null;
  const { path, alternates, metaTitle, metaDescription, ...page } = cmsPage;
  const seo = pageSeo(app, {
    title: metaTitle || page.title,
    description: metaDescription,
    path,
    alternates,
  });
  return { page, alternates, seo };
}
