import { FrontCommerceApp } from "devanture/core";
import type { ActionFunctionArgs } from "react-router";
import { settleEvent } from "../settle-event";

export function loader(): Response {
  return Response.json({ error: "Use POST." }, { status: 405, headers: { Allow: "POST" } });
}

export async function action({ context, request }: ActionFunctionArgs): Promise<Response> {
  const app = new FrontCommerceApp(context.frontCommerce);
  const checkout = app.services.DI.StripeCheckout;
  if (!checkout) throw new Error("The stripe extension has not started.");

  const body = Buffer.from(await request.arrayBuffer());
  const event = checkout.eventOf(body, request.headers.get("stripe-signature") ?? "");
  if (!event) {
    const error = "The signature is wrong or old. Check FRONT_COMMERCE_STRIPE_WEBHOOK_SECRET.";
    return Response.json({ error }, { status: 400 });
  }
  try {
    return Response.json({ handled: await settleEvent(event, checkout, app) });
  } catch (err) {
    app.services.logger.error({ err, event: event.id }, "A Stripe event could not be applied");
    return Response.json({ error: "Send this event again later." }, { status: 503 });
  }
}
