import type { Services, SitemapFetcher } from "devanture/core";
import { backendOf } from "./backend";
import { HOME_PAGE } from "./content/backend";

declare module "devanture/types" {
  interface SitemapCompositionList {
    products: unknown;
    category: unknown;
    cms: unknown;
  }
  interface SitemapFetcherList {
    "Commerce/Products": unknown;
    "Commerce/Categories": unknown;
    "Commerce/Pages": unknown;
  }
}

/** A shopper's own pages. */
const PERSONAL = ["/cart", "/checkout", "/user", "/account"];

/** Crawlers may open these, or they would never see that a search says `noindex`. */
const UNLISTED = ["/search", "/login", "/logout", "/register"];

/** The home page's own route lists it, and Magento's other two only ever stand in for a page. */
const UNLISTED_PAGES = new Set([HOME_PAGE, "no-route", "enable-cookies"]);

const products: SitemapFetcher = ({ app }) => backendOf(app.services, "Sitemap").products();

const categories: SitemapFetcher = ({ app }) => backendOf(app.services, "Sitemap").categories();

const pages: SitemapFetcher = async function* ({ app }) {
  for await (const batch of backendOf(app.services, "Sitemap").pages()) {
    yield batch.filter(({ data }) => !UNLISTED_PAGES.has(data.identifier));
  }
};

export function registerSitemap({ Sitemap }: Services): void {
  Sitemap.registerFetcher("cms", "Commerce/Pages", () => pages);
  Sitemap.registerFetcher("category", "Commerce/Categories", () => categories);
  Sitemap.registerFetcher("products", "Commerce/Products", () => products);
  Sitemap.excludeRoutes(PERSONAL, { disallow: true });
  Sitemap.excludeRoutes(UNLISTED);
}
