import type * as Compatible from "@front-commerce/types";

declare module "../public-api/types" {
  interface DynamicRoutesCompositionList extends Compatible.DynamicRoutesCompositionList {}
  interface SitemapCompositionList extends Compatible.SitemapCompositionList {}
  interface SitemapFetcherList extends Compatible.SitemapFetcherList {}
}
