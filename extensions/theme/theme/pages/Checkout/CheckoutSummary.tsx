import { useIsHydrated, useTranslate } from "devanture/react";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { useNavigation } from "react-router";
import Link from "theme/components/atoms/Typography/Link";
import type { FormResult } from "theme/components/forms/formResult";
import Notice from "theme/components/molecules/Notice";
import { setCartState, useCartState } from "theme/modules/Cart/cartState";
import Coupon from "theme/modules/Cart/Coupon";
import LineItem from "theme/modules/Cart/LineItem";
import Totals from "theme/modules/Cart/Totals";
import { CHECKOUT_FORM, type LiveQuote } from "theme/pages/Checkout/useQuote";

interface CheckoutSummaryProps extends LiveQuote {
  /** The answer to the checkout's form, which may have refused its coupon code. */
  result?: FormResult;
}

export default function CheckoutSummary(props: CheckoutSummaryProps): ReactNode {
  const { quote, isStale, warning, renew, result } = props;
  const t = useTranslate();
  const { cart, totals } = quote;
  const isPlacing = useNavigation().formData?.get("intent") === "order";
  const { isSaving, failure: latest } = useCartState();
  const message = result?.errors.code;
  const refused = message ? { intent: "applyCoupon", message } : undefined;
  const failure = useIsHydrated() ? latest : refused;

  // A coupon has been applied or removed.
  const wasSaving = useRef(false);
  const onSaved = useEffectEvent(() => renew({ expectsChange: true }));
  useEffect(() => {
    if (wasSaving.current && !isSaving) void onSaved();
    wasSaving.current = !!isSaving;
  }, [isSaving]);
  // An answer to the form has the last word on the coupon.
  useEffect(() => () => setCartState({ failure: undefined }), [result]);

  return (
    <section className="summary">
      <h2>{t("checkout.summary")}</h2>
      <ul className="lines lines--compact">
        {cart.lines.map((line) => (
          <LineItem key={line.id} line={line} />
        ))}
      </ul>
      <Coupon
        coupon={cart.coupon}
        failure={failure}
        typed={refused && result?.values.code}
        form={CHECKOUT_FORM}
      />
      <Totals
        totals={totals}
        couponCode={cart.coupon?.code}
        shippingMethod={quote.shippingMethod?.label}
        isStale={isStale || isSaving}
      />
      {warning && <Notice tone="warning">{t(`checkout.${warning}`)}</Notice>}
      {!cart.canCheckOut && (
        <Notice tone="warning">
          {cart.coupon?.problem ?? t("cart.blocked")}
          <Link to="/cart" className="text-link">
            {t("cart.view")}
          </Link>
        </Notice>
      )}
      <button
        form={CHECKOUT_FORM}
        className="button button--large"
        disabled={isStale || isSaving}
        aria-busy={isPlacing}
      >
        {t(isPlacing ? "checkout.placing" : "checkout.place")}
      </button>
    </section>
  );
}
