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
import { changeCoupon, hasCouponChange, heldForCoupon } from "theme/pages/Checkout/coupon.server";
import { loadDraft, saveDraft } from "theme/pages/Checkout/draft.server";
import { loadBuyer, loadQuote } from "theme/pages/Checkout/loadCheckout.server";
import { PlaceOrderDocument } from "~/graphql/graphql";
import type { BuyerFragment, PlaceOrderInput, SavedAddressFragment } from "~/graphql/graphql";

/** No order costs this, so a total that can't be read is told as one that has changed. */
const UNREADABLE_TOTAL = Number.MAX_SAFE_INTEGER;

function orderInput({ values }: Submission, saved: SavedAddressFragment[]): PlaceOrderInput {
  const { idempotencyKey = "", expectedTotal = "", email, shippingMethod, paymentMethod } = values;
  const isSaved = saved.some(({ id }) => id === values.addressId);
  return {
    idempotencyKey,
    expectedTotal: /^\d{1,15}$/.test(expectedTotal) ? Number(expectedTotal) : UNREADABLE_TOTAL,
    expectedCart: values.expectedCart || undefined,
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

/** What became of the account or of the chosen address since the page was shown, if anything. */
function changeSinceShown(
  { app, values }: Submission,
  buyer: BuyerFragment | null,
): Problem | null {
  const say = (id: string): string =>
    app.intl.formatMessage({ id: `server.checkout.${id}` }, { email: buyer?.email ?? "" });
  if (buyer && (values.buyer ?? buyer.email) !== buyer.email) return { message: say("loggedIn") };

  const saved = buyer?.addresses ?? [];
  if (form.isAddressDeleted(values, saved)) return { message: say("addressDeleted") };
  const chosen = saved.find(({ id }) => id === values.addressId);
  if (!chosen) return null;
  const { name, value } = form.shownAddress(chosen);
  return (values[name] ?? value) === value ? null : { message: say("addressEdited") };
}

/** Places the order or, for a coupon code or a button of a page with no script, only prices it again. */
export default async function placeOrder(sent: Submission): Promise<Response | CheckoutResult> {
  const { app, values } = sent;
  requirePermission(app, "commerce.checkout");
  await saveDraft(app, values);
  // Before the buyer, since it notes a login that has ended.
  let draft = await loadDraft(app);
  const buyer = await loadBuyer(app);
  if (values.buyer && !buyer) return redirect(form.LOGGED_OUT_PATH);
  const saved = buyer?.addresses ?? [];
  const isSaved = saved.some(({ id }) => id === values.addressId);
  const change = changeSinceShown(sent, buyer);
  const isCouponChanged = hasCouponChange(sent);
  const couponProblems = isCouponChanged ? await changeCoupon(sent) : [];
  let problems: Problem[] = change ? [change, ...couponProblems] : couponProblems;
  if (values.update === "logIn" && problems.length === 0) return redirect(form.LOGIN_PATH);

  if (!values.update && !change && !isCouponChanged) {
    const { result } = await app.graphql.mutate(PlaceOrderDocument, {
      input: orderInput(sent, saved),
    });
    if (result.order && result.errors.length === 0) {
      await renewCartHint(app);
      const { id, payment } = result.order;
      if (result.detailsIgnored) return redirect(`${shopperPaths.confirmation(id)}?alreadyPlaced`);
      return payment.url ? redirectDocument(payment.url) : redirect(shopperPaths.confirmation(id));
    }
    problems = result.errors.map((error) => inSight(sent, isSaved, error));
    draft = await loadDraft(app);
  }

  const quote = await loadQuote(app, form.quoteRequest(values, saved));
  if (quote.cart.lines.length === 0) return redirect("/cart");
  if (!values.update && isCouponChanged) {
    problems = [...problems, heldForCoupon(sent, couponProblems[0], quote)];
  }
  const renewed = {
    // A refused key may have placed an order that was then cancelled, and would give it again.
    idempotencyKey: randomUUID(),
    draftKey: draft.key,
    // No other saved address takes the place of one that is gone.
    ...(!isSaved && { addressId: form.NEW_ADDRESS }),
  };
  return { ...refusal({ ...values, ...renewed }, problems), quote, buyer };
}
