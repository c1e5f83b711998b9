import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs } from "react-router";
import { accountsApp, requireCustomer } from "theme/modules/Account/guards.server";
import notFound from "theme/navigation/notFound";
import requirePermission from "theme/navigation/requirePermission";
import OrdersPage from "theme/pages/Account/OrdersPage";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import { OrdersDocument, type OrderListFragment } from "~/graphql/graphql";

export { privateMeta as meta } from "theme/seo/privatePage";

type OrdersData = PrivatePage & { orders: OrderListFragment };

export async function loader(args: LoaderFunctionArgs): Promise<OrdersData> {
  const app = accountsApp(args);
  requirePermission(app, "commerce.checkout");
  const asked = args.url.searchParams.get("page") ?? "";
  const page = /^[1-9]\d{0,4}$/.test(asked) ? Number(asked) : 1;
  const { orders } = requireCustomer(args, await app.graphql.query(OrdersDocument, { page }));
  if (page > 1 && orders.items.length === 0) throw notFound();
  return { ...privatePage(app, "account.orders"), orders };
}

export default function Orders(): ReactNode {
  return <OrdersPage orders={useLoaderData<typeof loader>().orders} />;
}
