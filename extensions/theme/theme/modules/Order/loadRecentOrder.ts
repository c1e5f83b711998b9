import { shopperPaths } from "devanture/commerce/browser";
import type { FrontCommerceApp } from "devanture/core";
import { RecentOrderDocument } from "~/graphql/graphql";

export interface RecentOrder {
  path: string;
  text: string;
  linkText: string;
}

/** For a shopper who never got the answer to their order, and might place it again. */
export default async function loadRecentOrder(app: FrontCommerceApp): Promise<RecentOrder | null> {
  if (!app.user.permissions.isAllowedTo("commerce.checkout")) return null;
  const { recentOrder } = await app.graphql.query(RecentOrderDocument);
  if (!recentOrder) return null;
  const { id, number } = recentOrder;
  return {
    path: shopperPaths.confirmation(id),
    text: app.intl.formatMessage({ id: "server.order.recent" }, { number }),
    linkText: app.intl.formatMessage({ id: "server.order.recent.view" }),
  };
}
