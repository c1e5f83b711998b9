import { preloadData } from "devanture/preload";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { useHref, useNavigate } from "react-router";
import { formValues, type FormValues } from "theme/components/forms/formValues";
import askShop from "theme/navigation/askShop";
import useOnReturn from "theme/navigation/useOnReturn";
import { quoteRequest } from "theme/pages/Checkout/checkoutForm";
import type { QuoteFragment, SavedAddressFragment } from "~/graphql/graphql";

export const CHECKOUT_FORM = "checkout";

export interface LiveQuote {
  quote: QuoteFragment;
  /** The total is about to change. */
  isStale: boolean;
  /** Asks again, with what the form now holds. */
  renew(options?: { quietly?: boolean }): Promise<void>;
}

/** The methods and totals for what is in the form. Only the latest request's answer counts. */
export default function useQuote(
  loaded: QuoteFragment,
  answered: QuoteFragment | undefined,
  saved: SavedAddressFragment[],
): LiveQuote {
  const endpoint = useHref("/api/quote");
  const navigate = useNavigate();
  const [quote, setQuote] = useState(answered ?? loaded);
  const [lastAnswered, setLastAnswered] = useState(answered);
  if (answered && answered !== lastAnswered) {
    setLastAnswered(answered);
    setQuote(answered);
  }
  const [isStale, setStale] = useState(false);
  const latest = useRef(0);

  function wanted(): FormValues {
    const form = document.forms.namedItem(CHECKOUT_FORM) ?? undefined;
    return quoteRequest(formValues(new FormData(form)), saved);
  }

  async function ask(quietly = false): Promise<QuoteFragment | undefined> {
    const turn = ++latest.current;
    if (!quietly) setStale(true);
    // Leaving a field as it was asks nothing. A coupon, or another tab, drops the kept answer.
    const url = `${endpoint}?${new URLSearchParams(wanted())}`;
    const asking = preloadData(endpoint, () => askShop<QuoteFragment>(url), [url]);
    // With no answer the former total stays, and the server refuses it if it is wrong.
    const fresh = await asking.catch(() => undefined);
    if (turn !== latest.current) return undefined;
    setStale(false);
    if (fresh?.cart?.lines.length) setQuote(fresh);
    return fresh;
  }

  // The browser may have restored the form, or the shopper filled it in, before the script came.
  const catchUp = useEffectEvent(() => {
    const { country, shippingMethod, postcode } = wanted();
    const isSame = country === quote.country.code && shippingMethod === quote.shippingMethod?.code;
    if (!isSame || postcode) void ask(isSame);
  });
  // oxlint-disable-next-line react/set-state-in-effect -- only the browser knows what the form holds
  useEffect(() => catchUp(), []);

  useOnReturn(async () => {
    if ((await ask(true))?.cart?.lines.length === 0) await navigate("/cart", { replace: true });
  });

  return {
    quote,
    isStale,
    renew: async ({ quietly } = {}) => void (await ask(quietly)),
  };
}
