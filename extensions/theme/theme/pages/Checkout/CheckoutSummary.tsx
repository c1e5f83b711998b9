import { useTranslate } from "devanture/react";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { useNavigation } from "react-router";
import Link from "theme/components/atoms/Typography/Link";
import Notice from "theme/components/molecules/Notice";
import { setCartState, useCartState } from "theme/modules/Cart/cartState";
import Coupon from "theme/modules/Cart/Coupon";
import LineItem from "theme/modules/Cart/LineItem";
import Totals from "theme/modules/Cart/Totals";
import { CHECKOUT_FORM, type LiveQuote } from "theme/pages/Checkout/useQuote";

export default function CheckoutSummary({ quote, isStale, warning, renew }: LiveQuote): ReactNode {
  const t = useTranslate();
  const { cart, totals } = quote;
  const isPlacing = useNavigation().formData?.get("intent") === "order";
  const { isSaving, failure } = useCartState();

  // A coupon has been applied or removed.
  const wasSaving = useRef(false);
  const onSaved = useEffectEvent(() => renew({ expectsChange: true }));
  useEffect(() => {
    if (wasSaving.current && !isSaving) void onSaved();
    wasSaving.current = !!isSaving;
  }, [isSaving]);
  useEffect(() => () => setCartState({ failure: undefined }), []);

  return (
    <section className="summary">
      <h2>{t("checkout.summary")}</h2>
      <ul className="lines lines--compact">
        {cart.lines.map((line) => (
          <LineItem key={line.id} line={line} />
        ))}
      </ul>
      {/* With no script, its form would leave this page and all that was typed. */}
      <div className="with-script">
        <Coupon coupon={cart.coupon} failure={failure} />
      </div>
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
