import { robotsText } from "../seo/robots";
import { textRefusal } from "../server/refusal";
import type { ContextSources, RequestContext } from "../server/request-context";
import type { Shop } from "../shops/shop";
import { XML, fileResponse, textResponse } from "./responses";
import type { Routes } from "./route-sources";
import { disallowedPaths } from "./service";
import { shopPages } from "./shop-pages";
import { ShopSitemap } from "./shop-sitemap";
import { fileName, indexOf, neighboursOf } from "./site-index";
import { SitemapStore } from "./store";

export const isCrawlerPath = (pathname: string): boolean =>
  /^\/(robots\.txt|(sitemaps\/)?sitemap\.xml|sitemap-[^/]+-\d+\.xml)$/.test(pathname);

const notReady = (): Response =>
  textRefusal(503, "The sitemap is not ready. Try again later.", { "retry-after": "60" });

async function answerIndex(request: Request, sitemaps: ShopSitemap[]): Promise<Response> {
  const found = await Promise.all(
    sitemaps.map(async (sitemap) => ({ shop: sitemap.shop, files: await sitemap.files() })),
  );
  const whole = found.flatMap(({ shop, files }) => (files ? { shop, files } : []));
  if (whole.length < found.length) return notReady();
  if (whole.every(({ files }) => files.length === 0)) return textRefusal(404, "No page is listed.");
  // No Last-Modified: the dates of the files that remain don't show that another has gone.
  return textResponse(request, indexOf(whole), XML);
}

async function answerFile(request: Request, name: string, all: ShopSitemap[]): Promise<Response> {
  const at = Number(/(\d+)\.xml$/.exec(name)?.[1]) - 1;
  const sitemap = all.find(({ shop }) => fileName(shop, at) === name);
  const files = sitemap ? await sitemap.files() : [];
  if (!files) return notReady();
  const file = files[at];
  return sitemap && file
    ? fileResponse(request, file, sitemap.store.pathOf(file))
    : textRefusal(404, "There is no such file. /sitemap.xml lists those that exist.");
}

/** Answers robots.txt, the sitemap's index and its files, for the shops of the host that is asked. */
export function createCrawlerEndpoint(
  kernel: ContextSources,
  routes: Routes,
): (context: Pick<RequestContext, "request" | "services">, url: URL) => Promise<Response> {
  const { server, firstShop } = kernel.configuration;
  const { Cache, logger } = kernel.services;
  const all = server.shops.map((shop) => {
    const store = new SitemapStore(server.settings.dataDir, shop);
    const generate = (): Promise<unknown> => store.write(shopPages(kernel, routes, shop));
    return new ShopSitemap({ shop, store, generate, Cache, logger });
  });
  const shopAt = (host: string | null): Shop | undefined =>
    server.shops.find((shop) => shop.host === host);

  return async ({ request, services }, { host, pathname }) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      return textRefusal(405, "Use GET.", { allow: "GET, HEAD" });
    }
    const shops = neighboursOf(shopAt(host) ?? shopAt(null) ?? firstShop, server.shops);
    if (pathname === "/robots.txt") {
      const text = robotsText(shops, disallowedPaths(services.Sitemap));
      return textResponse(request, text, "text/plain; charset=utf-8");
    }
    const sitemaps = all.filter(({ shop }) => shops.includes(shop));
    return pathname.endsWith("/sitemap.xml")
      ? answerIndex(request, sitemaps)
      : answerFile(request, pathname.slice(1), sitemaps);
  };
}
