import type { Alternate } from "../catalog/backend";

/** The identifier of the page that a shop shows at `/`. */
export const HOME_PAGE = "home";

export interface CmsPage {
  /** Its URL key, such as `about-us`. The page named `home` is the shop's home page. */
  identifier: string;
  /** The friendly URL inside the shop: `/about-us`, or `/` for the home page. */
  path: string;
  title: string;
  /** Shown above the content. */
  heading: string | null;
  /** The merchant's HTML, directives included: not yet sanitised. */
  content: string;
  metaTitle: string | null;
  metaDescription: string | null;
  alternates: Alternate[];
}

export interface CmsBlock {
  identifier: string;
  title: string;
  /** The merchant's HTML, directives included: not yet sanitised. */
  content: string;
}

/**
 * One shop's pages and blocks. A key is an identifier or else a numeric id, since Magento's widgets
 * use both. Answers are in the keys' order, with null for what is unknown or off.
 */
export interface ContentBackend {
  pages(keys: readonly string[]): Promise<(CmsPage | null)[]>;
  blocks(keys: readonly string[]): Promise<(CmsBlock | null)[]>;
  /** The identifier of the page at a decoded path inside the shop, or the path that it moved to. */
  resolveUrl(path: string): Promise<string | { redirectTo: string } | null>;
}
