import { randomUUID } from "node:crypto";
import { shopperPaths } from "devanture/commerce/browser";
import type { FrontCommerceApp } from "devanture/core";
import { redirect } from "react-router";
import type { FormResult } from "theme/components/forms/formResult";
import type { FormValues } from "theme/components/forms/formValues";
import { refusal } from "theme/components/forms/refusal";
import requirePermission from "theme/navigation/requirePermission";
import type { CheckoutPageProps } from "theme/pages/Checkout/CheckoutPage";
import {
  isAddressDeleted,
  LOGIN_PATH,
  NEW_ADDRESS,
  quoteRequest,
  sentAddressName,
} from "theme/pages/Checkout/checkoutForm";
import { loadDraft } from "theme/pages/Checkout/draft.server";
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

/** The form as the shopper left it, if they typed anything. */
function restore(
  app: FrontCommerceApp,
  typed: FormValues,
  saved: graphql.SavedAddressFragment[],
): FormResult | undefined {
  if (Object.keys(typed).length === 0) return undefined;
  if (isAddressDeleted(typed, saved)) {
    const message = app.intl.formatMessage({ id: "server.checkout.addressDeleted" });
    return refusal({ ...typed, addressId: NEW_ADDRESS }, [{ message }]);
  }
  // It may have been typed as a guest, who has neither saved addresses nor the box to save one.
  const hasAddress = `${sentAddressName(typed)}.line1` in typed;
  const addressId = hasAddress ? NEW_ADDRESS : (saved[0]?.id ?? NEW_ADDRESS);
  return refusal({ addressId, ...("email" in typed && { saveAddress: "on" }), ...typed }, []);
}

export default async function loadCheckout(app: FrontCommerceApp): Promise<CheckoutPageProps> {
  requirePermission(app, "commerce.checkout");
  // First, since it notes a login that has ended.
  const draft = await loadDraft(app);
  const [buyer, { countries }, { unpaidOrder }, { loginEnded }] = await Promise.all([
    loadBuyer(app),
    app.graphql.query(graphql.CountriesDocument),
    app.graphql.query(graphql.UnpaidOrderDocument),
    app.graphql.query(graphql.LoginEndedDocument),
  ]);
  const saved = buyer?.addresses ?? [];
  const restored = restore(app, draft.values, saved);
  const values = restored?.values ?? { addressId: saved[0]?.id ?? "" };
  const quote = await loadQuote(app, quoteRequest(values, saved));
  if (quote.cart.lines.length === 0)
    throw redirect(unpaidOrder ? shopperPaths.cancelPayment(unpaidOrder.id) : "/cart");
  if (quote.needsLogin) throw redirect(LOGIN_PATH);
  const keys = { idempotencyKey: randomUUID(), draftKey: draft.key };
  const unsentMessage = app.intl.formatMessage({ id: "server.checkout.unconfirmed" });
  return { buyer, countries, unpaidOrder, quote, restored, loginEnded, unsentMessage, ...keys };
}
