import * as build from "virtual:react-router/server-build";
import { answerCacheRequest } from "../cache/endpoint";
import { isDataUrl } from "../dynamic-routes/data-url";
import { indexRoutes } from "../dynamic-routes/route-index";
import { createGraphQLEndpoint } from "../graphql/endpoint";
import { BUILD_HEADER, SESSION_HEADER } from "../preload/headers";
import { redirectBySlashRule } from "../seo/trailing-slash";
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
  const sources = { shops, build, routes: indexRoutes(build.routes), mode };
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
    if (/^\/_cache(\/|$)/.test(pathname)) return answerCacheRequest(request, cacheEndpoint);
    if (isCrawlerPath(pathname)) return answerCrawler(context, url);
    const redirect = inShop ? null : await shopFallback(kernel.extensions, context);
    if (redirect) return redirect;

    const basePath = inShop ? config.shop.basePath : "";
    if (pathname === `${basePath}/graphql`) {
      const response = await graphql(request, context.graphqlContext);
      // Yoga gives a batch the status 200, whatever became of its operations.
      const isRefused = services.RateLimiter.retryAfter !== null;
      return isRefused
        ? new Response(response.body, { status: 429, headers: response.headers })
        : response;
    }
    const respelt = redirectBySlashRule(request, url, settings.trailingSlash);
    if (respelt) return respelt;
    const storefront = storefronts.get(config.currentShopId);
    if (!storefront) throw new Error(`There is no shop "${config.currentShopId}".`);
    return storefront.render(context, basePath);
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
