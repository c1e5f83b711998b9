import { randomUUID } from "node:crypto";
import { shopperPaths } from "devanture/commerce/browser";
import { redirect, redirectDocument } from "react-router";
import type { Submission } from "theme/components/forms/formAction.server";
import { refusal, type Problem } from "theme/components/forms/refusal";
import { typedAddress } from "theme/modules/Address/addressInput";
import { renewCartHint } from "theme/modules/Cart/cartHint.server";
import requirePermission from "theme/navigation/requirePermission";
import * as form from "theme/pages/Checkout/checkoutForm";
import type { CheckoutResult } from "theme/pages/Checkout/CheckoutPage";
import { loadBuyer, loadQuote } from "theme/pages/Checkout/loadCheckout.server";
import { PlaceOrderDocument } from "~/graphql/graphql";
import type { PlaceOrderInput, SavedAddressFragment } from "~/graphql/graphql";

/** No order costs this, so a total that can't be read is told as one that has changed. */
const UNREADABLE_TOTAL = Number.MAX_SAFE_INTEGER;

function orderInput({ values }: Submission, saved: SavedAddressFragment[]): PlaceOrderInput {
  const { idempotencyKey = "", expectedTotal = "", email, shippingMethod, paymentMethod } = values;
  const isSaved = saved.some(({ id }) => id === values.addressId);
  return {
    idempotencyKey,
    expectedTotal: /^\d{1,15}$/.test(expectedTotal) ? Number(expectedTotal) : UNREADABLE_TOTAL,
    email,
    shippingMethod,
    paymentMethod,
    billingAddress: values.separateBilling ? typedAddress(values, "billingAddress") : undefined,
    [form.sentAddressName(values)]: form.mainAddress(values, saved),
    saveAddress: !isSaved && "saveAddress" in values,
  };
}

/** An error must not land on a field that is out of sight. */
function inSight({ app, values }: Submission, isSaved: boolean, problem: Problem): Problem {
  const main = form.sentAddressName(values);
  const [address, part] = problem.field?.split(".") ?? [];
  const isMain = address === main || (address === "billingAddress" && !values.separateBilling);
  if (!part || !isMain) return problem;
  if (!isSaved) return { ...problem, field: `${main}.${part}` };
  const label = app.intl.formatMessage({ id: `address.${part}` });
  const { message } = problem;
  const text = app.intl.formatMessage({ id: "checkout.savedAddressRefused" }, { label, message });
  return { field: "addressId", message: text };
}

/** Places the order or, for the button that a page with no script has, only prices it again. */
export default async function placeOrder(sent: Submission): Promise<Response | CheckoutResult> {
  const { app, values } = sent;
  requirePermission(app, "commerce.checkout");
  const saved = (await loadBuyer(app))?.addresses ?? [];
  const isSaved = saved.some(({ id }) => id === values.addressId);
  let problems: Problem[] = [];

  if (!values.update) {
    const { result } = await app.graphql.mutate(PlaceOrderDocument, {
      input: orderInput(sent, saved),
    });
    if (result.order && result.errors.length === 0) {
      await renewCartHint(app);
      const { id, payment } = result.order;
      return payment.url ? redirectDocument(payment.url) : redirect(shopperPaths.confirmation(id));
    }
    problems = result.errors.map((error) => inSight(sent, isSaved, error));
  }

  const quote = await loadQuote(app, form.quoteRequest(values, saved));
  if (quote.cart.lines.length === 0) return redirect("/cart");
  // A refused key may have placed an order that was then cancelled, and would give it again.
  return { ...refusal({ ...values, idempotencyKey: randomUUID() }, problems), quote };
}
