import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs } from "react-router";
import { accountsApp, requireCustomer } from "theme/modules/Account/guards.server";
import loadOrder from "theme/modules/Order/loadOrder";
import OrderPage from "theme/pages/Account/OrderPage";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import { ProfileDocument, type OrderFragment } from "~/graphql/graphql";

export { privateMeta as meta } from "theme/seo/privatePage";

type OrderData = PrivatePage & { order: OrderFragment };

export async function loader(args: LoaderFunctionArgs): Promise<OrderData> {
  const app = accountsApp(args);
  requireCustomer(args, await app.graphql.query(ProfileDocument));
  const order = await loadOrder(app, args.params.id);
  return { ...privatePage(app, "order.number", { number: order.number }), order };
}

export default function Order(): ReactNode {
  return <OrderPage order={useLoaderData<typeof loader>().order} />;
}
