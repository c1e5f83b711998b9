import type { IncomingMessage, ServerResponse } from "node:http";
import type { CacheControl } from "../cache/cache-control";
import { createShopMatcher } from "../shops/match-shop";
import type { Shop } from "../shops/shop";
import type { Kernel } from "./boot";
import { createContextFactory, type RequestContext } from "./request-context";
import type { Reply } from "./send-response";
import { createRequestReader } from "./to-request";

/** A request whose hooks have run, and which is ready to be answered. */
export interface Visit {
  shop: Shop;
  /** Visitors with the same permissions and configuration have the same audience. */
  audience: string;
  cacheControl: CacheControl;
  signal: AbortSignal;
  respond(): Promise<Reply>;
}

export interface Visits {
  originOf(req: IncomingMessage): string;
  /** Runs the hooks, and nothing else. Undefined for a visitor whom they made private. */
  audienceOf(req: IncomingMessage, res: ServerResponse, shop: Shop): Promise<string | undefined>;
  open(req: IncomingMessage, res: ServerResponse): Promise<Visit>;
  /** Undefined if a hook turns an anonymous visitor away. */
  openAnonymously(req: IncomingMessage, url: string): Promise<Visit | undefined>;
}

/** @param inShop False for a URL outside every shop, whose context is the first shop's. */
export type Responder = (context: RequestContext, url: URL, inShop: boolean) => Promise<Reply>;

export function createVisits(kernel: Kernel, respond: Responder): Visits {
  const { configuration, forwarding } = kernel;
  const reader = createRequestReader(configuration.server.shops, forwarding);
  const matchShop = createShopMatcher(configuration.server.shops);
  const createContext = createContextFactory(kernel);

  const contextOf = (req: IncomingMessage, request: Request, shop: Shop): Promise<RequestContext> =>
    createContext({ request, shop, clientIp: () => forwarding.clientIp(req) });

  async function open(req: IncomingMessage, request: Request): Promise<Visit> {
    const url = new URL(request.url);
    const matched = matchShop(url);
    const shop = matched ?? configuration.firstShop;
    const context = await contextOf(req, request, shop);
    return {
      shop,
      audience: context.audience,
      cacheControl: context.services.CacheControl,
      signal: request.signal,
      respond: () => respond(context, url, !!matched),
    };
  }

  return {
    originOf: reader.originOf,
    async audienceOf(req, res, shop) {
      const { audience, services } = await contextOf(req, reader.readLazily(req, res), shop);
      return services.CacheControl.isPrivate ? undefined : audience;
    },
    open: (req, res) => open(req, reader.read(req, res)),
    openAnonymously: (req, url) =>
      open(req, reader.readAnonymously(req, url)).catch((thrown: unknown) => {
        if (thrown instanceof Response) return undefined;
        throw thrown;
      }),
  };
}
