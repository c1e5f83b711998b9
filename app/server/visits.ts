import type { IncomingMessage, ServerResponse } from "node:http";
import { requestIdOf } from "../operations/request-id";
import { createShopMatcher } from "../shops/match-shop";
import type { Shop } from "../shops/shop";
import { Admission, busyRefusal } from "./admission";
import type { Kernel } from "./boot";
import { lazyRequest } from "./lazy-request";
import { createContextFactory, type RequestContext } from "./request-context";
import type { Reply } from "./send-response";
import type { StorefrontSources } from "./storefront";
import { hasToken } from "./token";

/** The two steps of a request, between which the page cache may answer it. */
export interface Visits {
  originOf(req: IncomingMessage): string;
  /** Runs the hooks. Given the URL's shop, it makes no `Request` unless a hook reads it. */
  open(req: IncomingMessage, res: ServerResponse, shop?: Shop): Promise<RequestContext>;
  /** Runs them again, for the same URL asked for with nothing that identifies the visitor. */
  openAnonymously(req: IncomingMessage, url: string, shop: Shop): Promise<RequestContext>;
  respond(context: RequestContext): Promise<Reply>;
}

/** @param inShop False for a URL outside every shop, whose context is the first shop's. */
export type Responder = (context: RequestContext, url: URL, inShop: boolean) => Promise<Reply>;

export function createVisits(
  kernel: Kernel,
  respond: Responder,
  mode: StorefrontSources["mode"],
): Visits {
  const { configuration, forwarding, reader } = kernel;
  const { debugToken, maxRequests } = configuration.server.settings;
  const admission = new Admission(maxRequests, kernel.services.logger);
  const matchShop = createShopMatcher(configuration.server.shops);
  const createContext = createContextFactory(kernel);

  function contextOf(
    req: IncomingMessage,
    request: Request,
    shop: Shop,
    isRepeat: boolean,
  ): Promise<RequestContext> {
    const clientIp = (): string => forwarding.clientIp(req);
    const requestId = (): string => requestIdOf(req);
    const asksForTimings =
      !!debugToken && hasToken(String(req.headers["debug-token"] ?? ""), debugToken);
    const isTimed = asksForTimings || mode === "development";
    return createContext({
      request,
      incoming: req,
      shop,
      clientIp,
      requestId,
      isTimed,
      isRepeat,
      keepsRefusal: true,
    });
  }

  return {
    originOf: reader.originOf,
    open(req, res, shop) {
      if (shop)
        return contextOf(
          req,
          lazyRequest(() => reader.read(req, res)),
          shop,
          false,
        );
      const request = reader.read(req, res);
      return contextOf(
        req,
        request,
        matchShop(new URL(request.url)) ?? configuration.firstShop,
        false,
      );
    },
    openAnonymously: (req, url, shop) =>
      contextOf(req, reader.readAnonymously(req, url), shop, true),
    async respond(context) {
      const url = new URL(context.request.url);
      const leave = context.incoming && admission.admit(context.incoming);
      if (context.incoming && !leave) {
        context.refusal ??= busyRefusal(url);
        context.services.CacheControl.setPrivate();
      }
      try {
        return await respond(context, url, !!matchShop(url));
      } finally {
        leave?.();
      }
    },
  };
}
