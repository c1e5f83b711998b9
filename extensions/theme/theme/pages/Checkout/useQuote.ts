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
  /** What the shopper did not ask for: a cart that changed elsewhere, or a total that didn't come. */
  warning?: "cartChanged" | "quoteFailed";
  /** The label of the shipping method that they had chosen, if the quote has had to take another. */
  lostMethod?: string;
  /** Asks again, with what the form now holds. */
  renew(options?: RenewOptions): Promise<void>;
}

interface RenewOptions {
  quietly?: boolean;
  /** Asks nothing if the form holds what was last asked about. */
  ifEdited?: boolean;
  /** The shopper has just changed the cart on this page. */
  expectsChange?: boolean;
}

/** Without prices, which may follow the address, and have a notice of their own. */
function contentsOf({ cart }: QuoteFragment): string {
  return JSON.stringify([
    cart.lines.map(({ sku, quantity }) => [sku, quantity]),
    cart.coupon?.code,
  ]);
}

/** The methods and totals for what is in the form. Only the latest request's answer counts. */
export default function useQuote(
  loaded: QuoteFragment,
  answered: QuoteFragment | undefined,
  saved: SavedAddressFragment[],
  /** Where to go when the cart turns out to be empty. */
  emptyPath: string = "/cart",
): LiveQuote {
  const endpoint = useHref("/api/quote");
  const navigate = useNavigate();
  const [quote, setQuote] = useState(answered ?? loaded);
  const [warning, setWarning] = useState<LiveQuote["warning"]>();
  const [lostMethod, setLostMethod] = useState<string>();
  const [lastAnswered, setLastAnswered] = useState(answered);
  if (answered && answered !== lastAnswered) {
    setLastAnswered(answered);
    setQuote(answered);
    setWarning(undefined);
  }
  const [isStale, setStale] = useState(false);
  const latest = useRef(0);
  const lastUrl = useRef("");
  const settled = useRef(0);

  function wanted(): FormValues {
    const form = document.forms.namedItem(CHECKOUT_FORM) ?? undefined;
    return quoteRequest(formValues(new FormData(form)), saved);
  }

  async function ask(options: RenewOptions = {}): Promise<"empty" | void> {
    const { quietly, ifEdited, expectsChange } = options;
    const request = wanted();
    const url = `${endpoint}?${new URLSearchParams(request)}`;
    if (ifEdited && url === lastUrl.current) return;
    lastUrl.current = url;
    const turn = ++latest.current;
    if (!quietly) setStale(true);
    // A coupon, or another tab, drops the kept answer.
    const asking = preloadData(endpoint, () => askShop<QuoteFragment>(url), [url]);
    // With no answer the former total stays, and the server refuses it if it is wrong.
    const fresh = await asking.catch(() => undefined);
    if (turn !== latest.current) return;
    settled.current = turn;
    setStale(false);
    if (!fresh?.cart) {
      lastUrl.current = "";
      if (!quietly || isStale) setWarning("quoteFailed");
      return;
    }
    if (fresh.cart.lines.length === 0) return "empty";
    const hasChanged = !expectsChange && contentsOf(fresh) !== contentsOf(quote);
    if (hasChanged || warning === "quoteFailed") setWarning(hasChanged ? "cartChanged" : undefined);
    const chosen = quote.shippingMethods.find(({ code }) => code === request.shippingMethod);
    if (chosen?.code !== fresh.shippingMethod?.code) setLostMethod(chosen?.label);
    else if (!quietly) setLostMethod(undefined);
    setQuote(fresh);
  }

  // The browser may have restored the form, or the shopper filled it in, before the script came.
  const catchUp = useEffectEvent(() => {
    const { country, shippingMethod, postcode } = wanted();
    const isSame = country === quote.country.code && shippingMethod === quote.shippingMethod?.code;
    if (!isSame || postcode) void ask({ quietly: isSame });
  });
  // oxlint-disable-next-line react/set-state-in-effect -- only the browser knows what the form holds
  useEffect(() => catchUp(), []);

  // Once no answer is awaited, the method that is checked is the one in the totals.
  useEffect(() => {
    const code = quote.shippingMethod?.code ?? "";
    const radios = document.forms.namedItem(CHECKOUT_FORM)?.elements.namedItem("shippingMethod");
    if (!isStale && settled.current === latest.current && radios instanceof RadioNodeList)
      radios.value = code;
  }, [quote, isStale]);

  async function leave(): Promise<void> {
    await navigate(emptyPath, { replace: true });
  }

  useOnReturn(async () => {
    if ((await ask({ quietly: true })) === "empty") await leave();
  });

  return {
    quote,
    isStale,
    warning,
    lostMethod,
    async renew(options) {
      // A quiet one may come from a click on the order's button, which must go through.
      if ((await ask(options)) === "empty" && !options?.quietly) await leave();
    },
  };
}
