import { FrontCommerceApp } from "devanture/core";
import type { LoaderFunctionArgs } from "react-router";
import privateJson from "theme/navigation/privateJson";
import { loadQuote } from "theme/pages/Checkout/loadCheckout.server";

export async function loader({ context, url }: LoaderFunctionArgs): Promise<Response> {
  const app = new FrontCommerceApp(context.frontCommerce);
  return privateJson(await loadQuote(app, Object.fromEntries(url.searchParams)));
}
