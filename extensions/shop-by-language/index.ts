import { defineExtension, type Extension } from "devanture/core";
import { shopFor } from "./negotiate";

/** Sends a visitor whose URL names no shop to the one in their browser's language. */
export default function shopByLanguage(): Extension {
  return defineExtension({
    name: "shop-by-language",
    unstable_lifecycleHooks: {
      onShopFallback({ request, config, responseHeaders }) {
        responseHeaders.append("Vary", "Accept-Language");
        const shop = shopFor(request.headers.get("Accept-Language") ?? "", config.shops);
        return shop ? { type: "shopId", shopId: shop.id } : null;
      },
    },
  });
}
