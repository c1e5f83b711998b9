import { shopperPaths } from "devanture/commerce/browser";
import { FrontCommerceApp } from "devanture/core";
import type { ReactNode } from "react";
import { redirect, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import formAction, { type FormAnswer } from "theme/components/forms/formAction.server";
import loadOrder from "theme/modules/Order/loadOrder";
import ConfirmationPage from "theme/pages/Checkout/ConfirmationPage";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";
import { CancelPaymentDocument, type OrderFragment } from "~/graphql/graphql";

export { privateMeta as meta } from "theme/seo/privatePage";

type OrderData = PrivatePage & { order: OrderFragment };

/** Where a provider's own way back leads. Any site can link here, so it only offers to cancel. */
export async function loader({ context, params }: LoaderFunctionArgs): Promise<OrderData> {
  const app = new FrontCommerceApp(context.frontCommerce);
  const order = await loadOrder(app, params.id);
  if (order.status === "CANCELLED") throw redirect("/cart");
  if (!order.payment.url) throw redirect(shopperPaths.confirmation(order.id));
  return { ...privatePage(app, "order.open.title"), order };
}

export function action(args: ActionFunctionArgs): Promise<FormAnswer> {
  const orderId = args.params.id ?? "";
  return formAction(args, {
    async cancelPayment({ app }) {
      const { errors } = (await app.graphql.mutate(CancelPaymentDocument, { orderId })).result;
      if (errors[0]?.code === "ALREADY_PAID") return redirect(shopperPaths.confirmation(orderId));
      return errors.length > 0 ? errors : redirect("/cart");
    },
  });
}

export default function CancelPayment(): ReactNode {
  return <ConfirmationPage order={useLoaderData<typeof loader>().order} />;
}
