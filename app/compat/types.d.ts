// Ambient, so that a declaration file adds to it whether or not that file imports anything.
declare module "@front-commerce/types" {
  export interface DynamicRoutesCompositionList {}
  export interface SitemapCompositionList {}
  export interface SitemapFetcherList {}
}
