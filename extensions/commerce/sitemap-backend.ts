import type { Alternate } from "./catalog/backend";

/** A page that the shop shows, as the sitemap lists it. */
export interface ListedPage<Data> {
  /** The friendly URL inside the shop. */
  url: string;
  /** When it last really changed, if the backend knows. */
  lastmod?: string;
  /** Paths on the media proxy. */
  images?: string[];
  /** One for each shop that has the page. */
  alternates: Alternate[];
  /** What an extension's filter can go by. */
  data: Data;
}

export type ListedProduct = ListedPage<{ sku: string; inStock: boolean }>;
export type ListedCategory = ListedPage<{ id: string }>;
export type ListedCmsPage = ListedPage<{ identifier: string }>;

/** All of one shop's pages, in batches and in a steady order. A failure must throw, not end early. */
export interface SitemapBackend {
  products(): AsyncIterable<ListedProduct[]>;
  categories(): AsyncIterable<ListedCategory[]>;
  pages(): AsyncIterable<ListedCmsPage[]>;
}
