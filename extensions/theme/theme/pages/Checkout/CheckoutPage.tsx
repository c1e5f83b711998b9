import { useTranslate } from "devanture/react";
import { useState, type ReactNode, type SyntheticEvent } from "react";
import Form from "theme/components/forms/Form";
import { FormResultContext, type FormResult } from "theme/components/forms/formResult";
import Notice from "theme/components/molecules/Notice";
import LoginEnded from "theme/modules/Cart/LoginEnded";
import OpenPayment from "theme/modules/Order/OpenPayment";
import AddressStep from "theme/pages/Checkout/AddressStep";
import { LOGGED_OUT_PATH } from "theme/pages/Checkout/checkoutForm";
import CheckoutSummary from "theme/pages/Checkout/CheckoutSummary";
import ContactStep from "theme/pages/Checkout/ContactStep";
import MethodSteps from "theme/pages/Checkout/MethodSteps";
import useDraft from "theme/pages/Checkout/useDraft";
import useQuote, { CHECKOUT_FORM } from "theme/pages/Checkout/useQuote";
import type * as graphql from "~/graphql/graphql";

/** It has no quote when the shop failed, or was not reached. */
export interface CheckoutResult extends FormResult {
  quote?: graphql.QuoteFragment;
  buyer?: graphql.BuyerFragment | null;
}

export interface CheckoutPageProps {
  buyer: graphql.BuyerFragment | null;
  countries: graphql.CountryFragment[];
  unpaidOrder: graphql.UnpaidOrderFragment | null;
  quote: graphql.QuoteFragment;
  idempotencyKey: string;
  draftKey?: string;
  /** What was typed on an earlier visit. */
  restored?: FormResult;
  loginEnded?: boolean;
  /** For an order that was sent, and got no answer. */
  unsentMessage?: string;
  result?: CheckoutResult;
}

function fieldOf({ target }: SyntheticEvent): string {
  return (target instanceof Element && target.getAttribute("name")) || "";
}

export default function CheckoutPage(props: CheckoutPageProps): ReactNode {
  const t = useTranslate();
  const { countries, unpaidOrder, loginEnded, result } = props;
  // Only an answer, which says what changed, replaces these.
  const [restored] = useState(props.restored);
  const [buyer, setBuyer] = useState(props.buyer);
  if (result?.buyer !== undefined && result.buyer !== buyer) setBuyer(result.buyer);
  const live = useQuote(
    props.quote,
    result?.quote,
    buyer?.addresses ?? [],
    buyer ? LOGGED_OUT_PATH : "/cart",
  );
  useDraft();
  const { quote } = live;
  const [startCountry] = useState(quote.country.code);

  function onChange(event: SyntheticEvent): void {
    if (fieldOf(event).endsWith(".country")) void live.renew();
  }

  // React misses a radio's change if the browser, or `useQuote`, was the last to check another.
  function onInput(event: SyntheticEvent): void {
    if (["addressId", "shippingMethod"].includes(fieldOf(event))) void live.renew();
  }

  // The button stays usable meanwhile: a click on it may be what left the field.
  function onBlur(event: SyntheticEvent): void {
    if (/\.(postcode|region)$/.test(fieldOf(event)))
      void live.renew({ quietly: true, ifEdited: true });
  }

  return (
    <div className="checkout">
      <h1>{t("checkout.title")}</h1>
      {loginEnded && <LoginEnded />}
      {!result && restored?.message && <Notice tone="warning">{restored.message}</Notice>}
      {unpaidOrder && <OpenPayment order={unpaidOrder} />}
      <div className="with-summary">
        <Form
          id={CHECKOUT_FORM}
          intent="order"
          unsentMessage={props.unsentMessage}
          replace
          onChange={onChange}
          onInput={onInput}
          onBlur={onBlur}
        >
          <input
            type="hidden"
            name="idempotencyKey"
            value={result?.values.idempotencyKey ?? props.idempotencyKey}
          />
          <input type="hidden" name="expectedTotal" value={quote.totals.total.amount} />
          <input type="hidden" name="expectedCart" value={quote.cart.fingerprint} />
          <input type="hidden" name="buyer" value={buyer?.email ?? ""} />
          <input type="hidden" name="draftKey" value={result?.values.draftKey ?? props.draftKey} />
          <FormResultContext value={result ?? restored}>
            <ContactStep buyer={buyer} />
            <AddressStep
              buyer={buyer}
              countries={countries}
              country={startCountry}
              needsShipping={quote.cart.needsShipping}
            />
            <MethodSteps quote={quote} lostMethod={live.lostMethod} />
          </FormResultContext>
        </Form>
        <CheckoutSummary {...live} result={result} />
      </div>
    </div>
  );
}
