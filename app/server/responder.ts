import * as build from "virtual:react-router/server-build";
import { isDataUrl } from "../dynamic-routes/data-url";
import { indexRoutes } from "../dynamic-routes/route-index";
import { createGraphQLEndpoint } from "../graphql/endpoint";
import { REQUEST_ID_HEADER } from "../operations/request-id";
import { BUILD_HEADER, SESSION_HEADER } from "../preload/headers";
import { addSecurityHeaders } from "../security/headers";
import { createPolicy } from "../security/policy";
import { redirectBySlashRule } from "../seo/trailing-slash";
import { isCrossSiteWrite, refuseCrossSite } from "../session/cross-site";
import { shopFallback } from "../shops/fallback";
import { createCrawlerEndpoint, isCrawlerPath } from "../sitemap/endpoint";
import { readWysiwygConfig } from "../wysiwyg/policy";
import type { Kernel } from "./boot";
import { overflows } from "./request-body";
import type { RequestContext } from "./request-context";
import { toReply } from "./send-response";
import { createStorefront, type StorefrontSources } from "./storefront";
import type { Responder } from "./visits";
import { wrapRoutes } from "./wrap-routes";

const RETRY_AFTER_SECONDS = 30;

/** Gives a request to what answers its URL: an endpoint, a fallback hook, GraphQL or a page. */
export function createResponder(kernel: Kernel, mode: StorefrontSources["mode"]): Responder {
  const { messageFiles } = kernel;
  const { shops, settings, wysiwyg } = kernel.configuration.server;
  const policy = createPolicy(kernel.project, {
    directives: {
      frameSrc: readWysiwygConfig(wysiwyg).iframeHosts.map((host) => `https://${host}`),
      // Vite waits for a restarted server in a worker of its own making.
      workerSrc: mode === "development" ? ["blob:"] : [],
    },
  });
  const sources = {
    shops,
    build: { ...build, routes: wrapRoutes(build.routes) },
    routes: indexRoutes(build.routes),
    messageFiles,
    policy,
    mode,
  };
  const storefronts = new Map(shops.map((shop) => [shop.id, createStorefront(shop, sources)]));
  const graphql = createGraphQLEndpoint(
    kernel.composed.schema,
    kernel.services.logger,
    mode === "development",
  );
  const answerCrawler = createCrawlerEndpoint(kernel, build.routes);

  async function answer(context: RequestContext, url: URL, inShop: boolean): Promise<Response> {
    const { request, config, services } = context;
    const { pathname } = url;
    const storefront = storefronts.get(config.currentShopId);
    if (!storefront) throw new Error(`There is no shop "${config.currentShopId}".`);
    const basePath = inShop ? config.shop.basePath : "";
    const isGraphQL = pathname === `${basePath}/graphql`;

    if (isCrossSiteWrite(request)) return refuseCrossSite();
    if (context.refusal) {
      // A client navigation understands only the router's answers, and the theme has pages for these two.
      const hasPage = [429, 503].includes(context.refusal.status) && !isGraphQL;
      const isForRouter = isDataUrl(pathname) || hasPage;
      return isForRouter ? storefront.render(context, basePath, context.refusal) : context.refusal;
    }
    if (isCrawlerPath(pathname)) return answerCrawler(context, url);
    const redirect = inShop ? null : await shopFallback(kernel.extensions, context);
    if (redirect) return redirect;

    if (isGraphQL) {
      const response = await graphql(request, context);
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
    const { ServerTimings, RateLimiter } = context.services;
    ServerTimings.start("response");
    const answered = await answer(context, url, inShop);
    ServerTimings.end("response");
    const reply = toReply(overflows.get(context.request) ?? answered, context.responseHeaders);
    // The router drops the headers of a thrown response.
    const retryAfter = RateLimiter.retryAfter ?? context.refusal?.headers.get("Retry-After");
    if ((reply.status === 429 || reply.status === 503) && !reply.headers.has("Retry-After"))
      reply.headers.set("Retry-After", String(retryAfter ?? RETRY_AFTER_SECONDS));
    addSecurityHeaders(reply.headers, url);
    if (context.requestId) reply.headers.set(REQUEST_ID_HEADER, context.requestId);
    if (ServerTimings.header) reply.headers.append("Server-Timing", ServerTimings.header);
    if (reply.headers.has("set-cookie")) reply.headers.set(SESSION_HEADER, "1");
    if (mode === "production" && isDataUrl(url.pathname))
      reply.headers.set(BUILD_HEADER, build.assets.version);
    return reply;
  };
}
