import type { IncomingMessage, ServerResponse } from "node:http";
import * as build from "virtual:react-router/server-build";
import { indexRoutes } from "../dynamic-routes/route-index";
import { createGraphQLEndpoint } from "../graphql/endpoint";
import type { Settings } from "../settings/settings";
import { shopFallback } from "../shops/fallback";
import { createShopMatcher } from "../shops/match-shop";
import { boot } from "./boot";
import { createContextFactory, type RequestContext } from "./request-context";
import { sendResponse, sendText } from "./send-response";
import { createStorefront, type Storefront, type StorefrontSources } from "./storefront";
import { createRequestReader } from "./to-request";

export interface Application {
  /** Answers everything but static files. It never rejects. */
  handle(req: IncomingMessage, res: ServerResponse): Promise<void>;
  close(): Promise<void>;
}

export async function createApplication(
  settings: Settings,
  mode: StorefrontSources["mode"],
): Promise<Application> {
  const kernel = await boot(settings);
  const { configuration, forwarding, extensions } = kernel;
  const { logger, Media } = kernel.services;
  const { shops } = configuration.server;

  const sources = { shops, build, routes: indexRoutes(build.routes), mode };
  const storefronts = new Map(shops.map((shop) => [shop, createStorefront(shop, sources)]));
  const matchShop = createShopMatcher(shops);
  const toRequest = createRequestReader(shops, forwarding);
  const createContext = createContextFactory(kernel);
  const graphql = createGraphQLEndpoint(kernel.composed.schema, logger, mode === "development");

  async function respond(
    context: RequestContext,
    storefront: Storefront,
    pathname: string,
    inShop: boolean,
  ): Promise<Response> {
    const redirect = inShop ? null : await shopFallback(extensions, context);
    if (redirect) return redirect;
    const basePath = inShop ? storefront.shop.basePath : "";
    if (pathname !== `${basePath}/graphql`) return storefront.render(context, basePath);
    const response = await graphql(context.request, context.graphqlContext);
    // Yoga gives a batch the status 200, whatever became of its operations.
    const isRefused = context.services.RateLimiter.retryAfter !== null;
    return isRefused
      ? new Response(response.body, { status: 429, headers: response.headers })
      : response;
  }

  async function route(req: IncomingMessage, res: ServerResponse): Promise<void> {
    if (req.url?.startsWith("/media/")) return Media.handle(req, res);
    const request = toRequest(req, res);
    if (!request) return sendText(res, 400, "The request's host, path or method is malformed.");

    const url = new URL(request.url);
    const matched = matchShop(url);
    const storefront = storefronts.get(matched ?? configuration.firstShop);
    if (!storefront) throw new Error(`No storefront serves ${url.href}.`);
    const context = await createContext({
      request,
      config: await configuration.forRequest(storefront.shop, request),
      intl: storefront.intl,
      clientIp: forwarding.clientIp(req),
    });
    const response = await respond(context, storefront, url.pathname, !!matched);

    // The router drops the headers of a thrown response.
    const { retryAfter } = context.services.RateLimiter;
    if (response.status === 429 && retryAfter) {
      context.responseHeaders.set("Retry-After", String(retryAfter));
    }
    await sendResponse(req, res, response, context.responseHeaders);
  }

  return {
    async handle(req, res) {
      try {
        await route(req, res).catch((thrown: unknown) => {
          if (!(thrown instanceof Response)) throw thrown;
          return sendResponse(req, res, thrown);
        });
      } catch (err) {
        logger.error({ err, path: req.url?.split("?")[0] }, "Request failed");
        if (res.headersSent) res.destroy();
        else sendText(res, 500, mode === "development" ? String(err) : "Something went wrong.");
      }
    },
    close: () => kernel.close(),
  };
}
