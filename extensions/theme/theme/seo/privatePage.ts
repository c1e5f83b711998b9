import type { FrontCommerceApp } from "devanture/core";
import type { MetaDescriptor } from "react-router";
import { pageTitle } from "theme/seo/pageMeta";

export interface PrivatePage {
  title: string;
}

/** For the loader of a shopper's own page, which no cache may keep. */
export function privatePage(
  { intl, responseHeaders }: FrontCommerceApp,
  titleId: string,
  values?: Record<string, string>,
): PrivatePage {
  responseHeaders.set("Cache-Control", "private, no-store");
  return { title: intl.formatMessage({ id: titleId }, values) };
}

/** That page's `meta`. */
export function privateMeta({ loaderData }: { loaderData?: PrivatePage }): MetaDescriptor[] {
  const robots = { name: "robots", content: "noindex" };
  return loaderData ? [{ title: pageTitle(loaderData.title) }, robots] : [robots];
}
