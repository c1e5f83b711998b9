import { useTranslate } from "devanture/react";
import { useState, type ReactNode, type SyntheticEvent } from "react";
import Form from "theme/components/forms/Form";
import type { FormResult } from "theme/components/forms/formResult";
import OpenPayment from "theme/modules/Order/OpenPayment";
import AddressStep from "theme/pages/Checkout/AddressStep";
import CheckoutSummary from "theme/pages/Checkout/CheckoutSummary";
import ContactStep from "theme/pages/Checkout/ContactStep";
import MethodSteps from "theme/pages/Checkout/MethodSteps";
import useQuote, { CHECKOUT_FORM } from "theme/pages/Checkout/useQuote";
import type * as graphql from "~/graphql/graphql";

/** It has no quote when the shop failed, or was not reached. */
export interface CheckoutResult extends FormResult {
  quote?: graphql.QuoteFragment;
}

export interface CheckoutPageProps {
  buyer: graphql.BuyerFragment | null;
  countries: graphql.CountryFragment[];
  unpaidOrder: graphql.UnpaidOrderFragment | null;
  quote: graphql.QuoteFragment;
  idempotencyKey: string;
  result?: CheckoutResult;
}

function fieldOf({ target }: SyntheticEvent): string {
  return (target instanceof Element && target.getAttribute("name")) || "";
}

export default function CheckoutPage(props: CheckoutPageProps): ReactNode {
  const t = useTranslate();
  const { buyer, countries, unpaidOrder, result } = props;
  const live = useQuote(props.quote, result?.quote, buyer?.addresses ?? []);
  const { quote } = live;
  const [startCountry] = useState(quote.country.code);

  function onChange(event: SyntheticEvent): void {
    if (/^(addressId|shippingMethod)$|\.country$/.test(fieldOf(event))) void live.renew();
  }

  // The button stays usable meanwhile: a click on it may be what left the field.
  function onBlur(event: SyntheticEvent): void {
    if (/\.(postcode|region)$/.test(fieldOf(event))) void live.renew({ quietly: true });
  }

  return (
    <div className="checkout">
      <h1>{t("checkout.title")}</h1>
      {unpaidOrder && <OpenPayment order={unpaidOrder} />}
      <div className="with-summary">
        <Form id={CHECKOUT_FORM} intent="order" replace onChange={onChange} onBlur={onBlur}>
          <input
            type="hidden"
            name="idempotencyKey"
            value={result?.values.idempotencyKey ?? props.idempotencyKey}
          />
          <input type="hidden" name="expectedTotal" value={quote.totals.total.amount} />
          <ContactStep buyer={buyer} />
          <AddressStep
            buyer={buyer}
            countries={countries}
            country={startCountry}
            needsShipping={quote.cart.needsShipping}
          />
          <MethodSteps quote={quote} />
        </Form>
        <CheckoutSummary {...live} />
      </div>
    </div>
  );
}
