import { formatMoney } from "devanture/commerce/money";
import type { Submission } from "theme/components/forms/formAction.server";
import type { Problem } from "theme/components/forms/refusal";
import { changeCart } from "theme/modules/Cart/cart.server";
import type { QuoteFragment } from "~/graphql/graphql";

export function hasCouponChange({ values }: Submission): boolean {
  return values.update === "removeCoupon" || !!values.code?.trim();
}

/** Applies the code that came with the checkout's form, whichever button sent it, or removes the coupon. */
export async function changeCoupon(sent: Submission): Promise<Problem[]> {
  const { update, code = "" } = sent.values;
  const intent = update === "removeCoupon" ? update : "applyCoupon";
  const { errors } = await changeCart({ ...sent, values: { intent, code } });
  return errors.map(({ message }) => ({ field: "code", message }));
}

/** Why an order that came with a code was not placed: the total is not the one shown, or the code is refused. */
export function heldForCoupon(
  { app: { intl } }: Submission,
  refused: Problem | undefined,
  { totals }: QuoteFragment,
): Problem {
  const total = formatMoney(totals.total, intl.locale);
  const message = refused
    ? intl.formatMessage({ id: "server.checkout.couponRefused" }, { reason: refused.message })
    : intl.formatMessage({ id: "server.checkout.couponApplied" }, { total });
  return { message };
}
