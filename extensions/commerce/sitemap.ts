import type { FrontCommerceApp, Services, SitemapFetcher } from "devanture/core";
import { HOME_PAGE } from "./content/backend";
import type { SitemapBackend } from "./sitemap-backend";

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

function backendOf({ services, config }: FrontCommerceApp): SitemapBackend {
  if (services.DI.Sitemap) return services.DI.Sitemap;
  throw new Error(`The backend "${config.commerceBackend}" must give \`Sitemap\` from forRequest.`);
}

const products: SitemapFetcher = ({ app }) => backendOf(app).products();

const categories: SitemapFetcher = ({ app }) => backendOf(app).categories();

const pages: SitemapFetcher = async function* ({ app }) {
  for await (const batch of backendOf(app).pages()) {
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
