import { FrontCommerceApp } from "devanture/core";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import { failureOf, readSubmission } from "theme/components/forms/formAction.server";
import type { CartReply } from "theme/modules/Cart/CartQueue";
import { changeCart, loadCart } from "theme/modules/Cart/cart.server";
import privateJson from "theme/navigation/privateJson";

export async function loader({ context }: LoaderFunctionArgs): Promise<Response> {
  const app = new FrontCommerceApp(context.frontCommerce);
  return privateJson<CartReply>({ cart: await loadCart(app) });
}

export async function action(args: ActionFunctionArgs): Promise<Response> {
  const submission = await readSubmission(args);
  try {
    const { cart, errors } = await changeCart(submission);
    const message = [...new Set(errors.map((error) => error.message))].join(" ") || undefined;
    return privateJson<CartReply>({ cart, message });
  } catch (thrown) {
    const { message, status } = failureOf(submission.app, thrown);
    return privateJson<CartReply>({ message }, status);
  }
}
