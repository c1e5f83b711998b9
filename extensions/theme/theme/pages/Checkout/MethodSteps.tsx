import { useIsHydrated, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Money from "theme/components/atoms/Price/Money";
import Choices from "theme/components/forms/Choices";
import Notice from "theme/components/molecules/Notice";
import Step from "theme/pages/Checkout/Step";
import type { QuoteFragment } from "~/graphql/graphql";

interface MethodStepsProps {
  quote: QuoteFragment;
  /** The label of a shipping method that was chosen, and is no longer offered. */
  lostMethod?: string;
}

export default function MethodSteps({ quote, lostMethod }: MethodStepsProps): ReactNode {
  const t = useTranslate();
  const isHydrated = useIsHydrated();
  const shipping = quote.shippingMethods.map(({ code, price, ...text }) => ({
    ...text,
    value: code,
    aside: price.amount > 0 ? <Money value={price} /> : t("cart.free"),
  }));
  const payment = quote.paymentMethods.map(({ code, label, description, online }) => ({
    value: code,
    label,
    description: description ?? (online ? t("checkout.paysElsewhere") : null),
  }));

  return (
    <>
      {quote.cart.needsShipping && (
        <Step title={t("checkout.shippingMethod")}>
          {shipping.length === 0 && <Notice tone="warning">{t("checkout.noShipping")}</Notice>}
          {lostMethod && quote.shippingMethod && (
            <Notice tone="warning">
              {t("checkout.methodReplaced", {
                former: lostMethod,
                now: quote.shippingMethod.label,
              })}
            </Notice>
          )}
          <Choices
            name="shippingMethod"
            label={t("checkout.shippingMethod")}
            choices={shipping}
            defaultValue={quote.shippingMethod?.code}
          />
        </Step>
      )}
      {!isHydrated && (
        <div className="checkout__update without-script">
          <small>{t("checkout.update.hint")}</small>
          <button name="update" value="totals" className="button button--quiet">
            {t("checkout.update")}
          </button>
        </div>
      )}
      <Step title={t("checkout.payment")}>
        {payment.length === 0 && <Notice tone="warning">{t("checkout.noPayment")}</Notice>}
        <Choices name="paymentMethod" label={t("checkout.payment")} choices={payment} />
      </Step>
    </>
  );
}
