import { FrontCommerceApp } from "devanture/core";
import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs } from "react-router";
import loadOrder from "theme/modules/Order/loadOrder";
import ConfirmationPage, { outcomeOf } from "theme/pages/Checkout/ConfirmationPage";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import type { OrderFragment } from "~/graphql/graphql";

export { privateMeta as meta } from "theme/seo/privatePage";

type OrderData = PrivatePage & { order: OrderFragment; warning?: string };

export async function loader({ context, params, url }: LoaderFunctionArgs): Promise<OrderData> {
  const app = new FrontCommerceApp(context.frontCommerce);
  const order = await loadOrder(app, params.id);
  const warning = url.searchParams.has("alreadyPlaced")
    ? app.intl.formatMessage({ id: "server.order.alreadyPlaced" })
    : undefined;
  return { ...privatePage(app, `${outcomeOf(order)}.title`), order, warning };
}

export default function Confirmation(): ReactNode {
  const { order, warning } = useLoaderData<typeof loader>();
  return <ConfirmationPage order={order} warning={warning} />;
}
