import { RouterContextProvider, type ServerBuild } from "react-router";
import { createPageHandler, type PageHandler } from "../dynamic-routes/request-handler";
import type { RouteIndex } from "../dynamic-routes/route-index";
import type { MessageFiles } from "../i18n/message-files";
import { policyContext, type PolicyFor } from "../security/policy";
import type { Shop } from "../shops/shop";
import type { PublicShop } from "../shops/shop-context";
import type { FrontCommerceContext } from "./front-commerce-app";
import { prepareShopHandoff, shopHandoffContext } from "./handoff";

/** One shop's pages, from the build that all shops share. */
export interface Storefront {
  /**
   * @param basePath The shop's own, or none for a URL that a fallback hook let through.
   * @param refusal What a hook threw, to answer with in place of the page.
   */
  render(context: FrontCommerceContext, basePath: string, refusal?: Response): Promise<Response>;
}

export interface StorefrontSources {
  shops: Shop[];
  build: ServerBuild;
  routes: RouteIndex;
  messageFiles: MessageFiles;
  policy: PolicyFor;
  mode: "development" | "production";
}

const publicShop = ({ magentoStoreCode: _private, ...shop }: Shop): PublicShop => shop;

export function createStorefront(shop: Shop, sources: StorefrontSources): Storefront {
  const { shops, build, routes, mode } = sources;
  const { messages, url: messagesUrl } = sources.messageFiles.add(shop.locale);
  const handoff = prepareShopHandoff({
    shop: publicShop(shop),
    shops: shops.map(publicShop),
    messages,
    messagesUrl,
    routeIdByType: routes.routeIdByType,
  });
  const handlers = new Map<string, PageHandler>();

  return {
    render(frontCommerce, basePath, refusal) {
      let handler = handlers.get(basePath);
      if (!handler) {
        handler = createPageHandler({ ...build, basename: basePath || "/" }, routes, mode);
        handlers.set(basePath, handler);
      }
      const context = Object.assign(new RouterContextProvider(), { frontCommerce });
      context.set(shopHandoffContext, handoff);
      context.set(policyContext, sources.policy);
      return handler(frontCommerce.request, context, refusal);
    },
  };
}
