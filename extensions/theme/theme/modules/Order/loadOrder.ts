import type { FrontCommerceApp } from "devanture/core";
import notFound from "theme/navigation/notFound";
import requirePermission from "theme/navigation/requirePermission";
import { OrderDocument, type OrderFragment } from "~/graphql/graphql";

/** Someone else's order is a 404, like one that does not exist. */
export default async function loadOrder(app: FrontCommerceApp, id = ""): Promise<OrderFragment> {
  requirePermission(app, "commerce.checkout");
  const { order } = await app.graphql.query(OrderDocument, { id });
  if (!order) throw notFound();
  return order;
}
