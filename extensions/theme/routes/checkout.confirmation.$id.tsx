import { FrontCommerceApp } from "devanture/core";
import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs } from "react-router";
import loadOrder from "theme/modules/Order/loadOrder";
import ConfirmationPage, { outcomeOf } from "theme/pages/Checkout/ConfirmationPage";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import type { OrderFragment } from "~/graphql/graphql";

export { privateMeta as meta } from "theme/seo/privatePage";

type OrderData = PrivatePage & { order: OrderFragment };

export async function loader({ context, params }: LoaderFunctionArgs): Promise<OrderData> {
  const app = new FrontCommerceApp(context.frontCommerce);
  const order = await loadOrder(app, params.id);
  return { ...privatePage(app, `${outcomeOf(order)}.title`), order };
}

export default function Confirmation(): ReactNode {
  return <ConfirmationPage order={useLoaderData<typeof loader>().order} />;
}
