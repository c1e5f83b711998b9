import type { PageAlternate } from "../seo/language-links";
import type { FrontCommerceApp } from "../server/front-commerce-app";

type Awaitable<T> = T | Promise<T>;

export type ChangeFrequency =
  "always" | "hourly" | "daily" | "weekly" | "monthly" | "yearly" | "never";

/** One page. Its path is inside the shop, with no base path, as `url`, `route` or `loc`. */
export interface SitemapEntry<Data = unknown> {
  url?: string;
  route?: string;
  loc?: string;
  /** When the page last changed. Leave it out if you don't know. */
  lastmod?: Date | string | null;
  changefreq?: ChangeFrequency | null;
  /** From 0 to 1. */
  priority?: number | null;
  /** Paths from the host's root, such as `/media/a.jpg`, or whole URLs. */
  images?: readonly (string | { loc?: string; url?: string })[] | null;
  /** The same page in other shops, or `"all"` when every shop has it at this path. */
  alternates?: readonly PageAlternate[] | "all" | null;
  /** For filters. It is never published. */
  data?: Data;
}

/** Those of an anonymous visitor to the shop whose sitemap is being made. */
export interface SitemapContext {
  request: Request;
  app: FrontCommerceApp;
}

/** A list, or a stream of entries or of lists, which is read only as fast as it is written. */
export type SitemapEntries<Data = unknown> =
  readonly SitemapEntry<Data>[] | AsyncIterable<SitemapEntry<Data> | SitemapEntry<Data>[]> | null;

export type SitemapFetcher<Data = unknown> = (
  context: SitemapContext,
) => Awaitable<SitemapEntries<Data>>;

/** It gets the whole of a list, and a stream one batch at a time. */
export type SitemapFilter<Data = unknown> = (
  entries: SitemapEntry<Data>[],
  context: SitemapContext,
) => Awaitable<SitemapEntry<Data>[]>;

export function createSitemapFetcher<Data = unknown>(
  fetcher: SitemapFetcher<Data>,
): SitemapFetcher<Data> {
  return fetcher;
}
