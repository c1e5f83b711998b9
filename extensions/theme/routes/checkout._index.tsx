import { FrontCommerceApp } from "devanture/core";
import type { ReactNode } from "react";
import { useActionData, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import formAction, { type FormAnswer } from "theme/components/forms/formAction.server";
import CheckoutPage from "theme/pages/Checkout/CheckoutPage";
import type { CheckoutPageProps, CheckoutResult } from "theme/pages/Checkout/CheckoutPage";
import loadCheckout from "theme/pages/Checkout/loadCheckout.server";
import placeOrder from "theme/pages/Checkout/placeOrder.server";
import { privatePage, type PrivatePage } from "theme/seo/privatePage";

export { default as clientAction } from "theme/components/forms/keepWhenUnsent";
export { privateMeta as meta } from "theme/seo/privatePage";

export async function loader(args: LoaderFunctionArgs): Promise<PrivatePage & CheckoutPageProps> {
  const app = new FrontCommerceApp(args.context.frontCommerce);
  return { ...privatePage(app, "checkout.title"), ...(await loadCheckout(app)) };
}

export async function action(args: ActionFunctionArgs): Promise<FormAnswer> {
  const answer = await formAction(args, { order: placeOrder });
  // The backend may have placed the order before it failed to answer.
  if (!(answer instanceof Response) && (answer.init?.status ?? 0) >= 500) answer.data.unsent = true;
  return answer;
}

export default function Checkout(): ReactNode {
  return (
    <CheckoutPage {...useLoaderData<typeof loader>()} result={useActionData<CheckoutResult>()} />
  );
}
