import { randomUUID } from "node:crypto";
import { shopperPaths } from "devanture/commerce/browser";
import type { FrontCommerceApp } from "devanture/core";
import { redirect } from "react-router";
import type { FormValues } from "theme/components/forms/formValues";
import requirePermission from "theme/navigation/requirePermission";
import type { CheckoutPageProps } from "theme/pages/Checkout/CheckoutPage";
import { quoteRequest } from "theme/pages/Checkout/checkoutForm";
import * as graphql from "~/graphql/graphql";

export async function loadBuyer(app: FrontCommerceApp): Promise<graphql.BuyerFragment | null> {
  if (!app.user.permissions.isAllowedTo("commerce.accounts")) return null;
  return (await app.graphql.query(graphql.BuyerDocument)).customer;
}

export async function loadQuote(
  app: FrontCommerceApp,
  { country, region, postcode, shippingMethod }: FormValues,
): Promise<graphql.QuoteFragment> {
  requirePermission(app, "commerce.checkout");
  const variables = { country, region, postcode, shippingMethod };
  return (await app.graphql.query(graphql.QuoteDocument, variables)).checkout;
}

export default async function loadCheckout(app: FrontCommerceApp): Promise<CheckoutPageProps> {
  requirePermission(app, "commerce.checkout");
  const [buyer, { countries }, { unpaidOrder }] = await Promise.all([
    loadBuyer(app),
    app.graphql.query(graphql.CountriesDocument),
    app.graphql.query(graphql.UnpaidOrderDocument),
  ]);
  const saved = buyer?.addresses ?? [];
  const quote = await loadQuote(app, quoteRequest({ addressId: saved[0]?.id ?? "" }, saved));
  if (quote.cart.lines.length === 0)
    throw redirect(unpaidOrder ? shopperPaths.cancelPayment(unpaidOrder.id) : "/cart");
  if (quote.needsLogin) throw redirect("/login?returnTo=%2Fcheckout");
  return { buyer, countries, unpaidOrder, quote, idempotencyKey: randomUUID() };
}
