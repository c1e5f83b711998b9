import type { Services, User } from "../server/services";
import type { ComputedConfig } from "../settings/config";
import type { Shop } from "./shop";

export type ShopFallbackResult =
  /** Redirects to that shop, keeping the path and query. */
  | { type: "shopId"; shopId: string }
  | { type: "url"; url: string }
  /** Serves the URL as it is, with the first shop's settings. */
  | { type: "skip" }
  /** Leaves it to the next hook, and at last to the first shop. */
  | null;

export interface ShopFallbackContext {
  request: Request;
  /** That of the first shop. */
  config: ComputedConfig;
  user: User;
  services: Services;
  /** Added to the response, whichever hook decides it. Name here, in `Vary`, the headers you read. */
  responseHeaders: Headers;
}

export type ShopFallbackHook = (
  context: ShopFallbackContext,
) => ShopFallbackResult | undefined | Promise<ShopFallbackResult | undefined>;

interface HookOwner {
  name: string;
  unstable_lifecycleHooks?: { onShopFallback?: ShopFallbackHook };
}

function inShop(shop: Shop, request: Request): string {
  const { pathname, search } = new URL(request.url);
  // Without a base path, only the origin keeps a path such as `//other.example` on this site.
  const base = shop.host || !shop.basePath ? shop.url : shop.basePath;
  return base + (pathname === "/" && shop.basePath ? "" : pathname) + search;
}

function redirect(location: string, { method }: Request): Response {
  const status = method === "GET" || method === "HEAD" ? 302 : 307;
  return new Response(null, { status, headers: { Location: location } });
}

/** The redirect for a URL outside every shop, or null when a hook asks to serve it as it is. */
export async function shopFallback(
  extensions: HookOwner[],
  context: ShopFallbackContext,
): Promise<Response | null> {
  const { request, config } = context;
  for (const { name, unstable_lifecycleHooks: hooks } of extensions) {
    const result = await hooks?.onShopFallback?.(context);
    if (!result) continue;
    if (result.type === "skip") return null;
    if (result.type === "url" && typeof result.url === "string") {
      return redirect(result.url.replace(/[^\x21-\x7e]+/g, encodeURI), request);
    }
    const answer = `Extension "${name}" answered onShopFallback with ${JSON.stringify(result)}`;
    if (result.type !== "shopId") {
      throw new Error(`${answer}. Answer with a shopId, a url, skip or null.`);
    }
    const shop = config.shops.find(({ id }) => id === result.shopId);
    if (!shop) {
      const ids = config.shops.map(({ id }) => `"${id}"`).join(", ");
      throw new Error(`${answer}, but there is no such shop. Use one of ${ids}.`);
    }
    return redirect(inShop(shop, request), request);
  }
  return redirect(inShop(config.shop, request), request);
}
