import * as build from "virtual:react-router/server-build";
import { answerCacheRequest } from "../cache/endpoint";
import { watchStreamedData } from "../cache/watch-streamed-data";
import { isDataUrl } from "../dynamic-routes/data-url";
import { indexRoutes } from "../dynamic-routes/route-index";
import { createGraphQLEndpoint } from "../graphql/endpoint";
import { BUILD_HEADER, SESSION_HEADER } from "../preload/headers";
import { redirectBySlashRule } from "../seo/trailing-slash";
import { isCrossSiteWrite, refuseCrossSite } from "../session/cross-site";
import { shopFallback } from "../shops/fallback";
import { createCrawlerEndpoint, isCrawlerPath } from "../sitemap/endpoint";
import type { Kernel } from "./boot";
import type { RequestContext } from "./request-context";
import { toReply } from "./send-response";
import { createStorefront, type StorefrontSources } from "./storefront";
import type { Responder } from "./visits";

/** Gives a request to what answers its URL: an endpoint, a fallback hook, GraphQL or a page. */
export function createResponder(kernel: Kernel, mode: StorefrontSources["mode"]): Responder {
  const { logger, Cache } = kernel.services;
  const { shops, settings } = kernel.configuration.server;
  const watched = { ...build, routes: watchStreamedData(build.routes) };
  const sources = { shops, build: watched, routes: indexRoutes(build.routes), mode };
  const storefronts = new Map(shops.map((shop) => [shop.id, createStorefront(shop, sources)]));
  const graphql = createGraphQLEndpoint(kernel.composed.schema, logger, mode === "development");
  const answerCrawler = createCrawlerEndpoint(kernel, build.routes);
  const cacheEndpoint = {
    token: settings.cacheApiToken,
    shopIds: [...storefronts.keys()],
    invalidation: Cache,
  };

  async function answer(context: RequestContext, url: URL, inShop: boolean): Promise<Response> {
    const { request, config, services } = context;
    const { pathname } = url;
    const storefront = storefronts.get(config.currentShopId);
    if (!storefront) throw new Error(`There is no shop "${config.currentShopId}".`);
    const basePath = inShop ? config.shop.basePath : "";
    const isGraphQL = pathname === `${basePath}/graphql`;

    if (isCrossSiteWrite(request)) return refuseCrossSite();
    if (context.refusal) {
      // A client navigation understands only the router's answers, and a 429 has the theme's page.
      const isForRouter = isDataUrl(pathname) || (context.refusal.status === 429 && !isGraphQL);
      return isForRouter ? storefront.render(context, basePath, context.refusal) : context.refusal;
    }
    if (/^\/_cache(\/|$)/.test(pathname)) return answerCacheRequest(request, cacheEndpoint);
    if (isCrawlerPath(pathname)) return answerCrawler(context, url);
    const redirect = inShop ? null : await shopFallback(kernel.extensions, context);
    if (redirect) return redirect;

    if (isGraphQL) {
      const response = await graphql(request, context.graphqlContext);
      // Yoga gives a batch the status 200, whatever became of its operations.
      const isRefused = services.RateLimiter.retryAfter !== null;
      return isRefused
        ? new Response(response.body, { status: 429, headers: response.headers })
        : response;
    }
    const respelt = redirectBySlashRule(request, url, settings.trailingSlash);
    return respelt ?? storefront.render(context, basePath);
  }

  return async (context, url, inShop) => {
    const response = await answer(context, url, inShop);
    // The router drops the headers of a thrown response.
    const { retryAfter } = context.services.RateLimiter;
    if (response.status === 429 && retryAfter)
      context.responseHeaders.set("Retry-After", String(retryAfter));
    const reply = toReply(response, context.responseHeaders);
    if (reply.headers.has("set-cookie")) reply.headers.set(SESSION_HEADER, "1");
    if (mode === "production" && isDataUrl(url.pathname))
      reply.headers.set(BUILD_HEADER, build.assets.version);
    return reply;
  };
}
