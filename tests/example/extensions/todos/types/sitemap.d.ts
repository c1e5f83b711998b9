declare module "@front-commerce/types" {
  export interface SitemapCompositionList {
    todoComposition: "todoComposition";
  }
  export interface SitemapFetcherList {
    AcmeTodo: "AcmeTodo";
  }
}
