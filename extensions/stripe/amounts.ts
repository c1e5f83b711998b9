import { decimalsOf, type Money } from "devanture/commerce";

// From https://docs.stripe.com/currencies. Every other currency has two decimals there, even one
// that has none in the shop, such as ISK or UGX.
const NO_DECIMALS = "BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF".split(" ");
const THREE_DECIMALS = "BHD JOD KWD OMR TND".split(" ");

/** In Stripe's units. For any other currency, 50 is used. */
const MINIMUMS: Record<string, number> = {
  AED: 200,
  CZK: 1500,
  DKK: 250,
  GBP: 30,
  HKD: 400,
  HUF: 17_500,
  MXN: 1000,
  MYR: 200,
  NOK: 300,
  PLN: 200,
  RON: 200,
  SEK: 300,
  THB: 1000,
};

function stripeDecimalsOf(currency: string): number {
  if (NO_DECIMALS.includes(currency)) return 0;
  return THREE_DECIMALS.includes(currency) ? 3 : 2;
}

/** What Stripe is asked to charge. It is never more than the total. */
export function stripeAmountOf({ amount, currency }: Money): number {
  const decimals = stripeDecimalsOf(currency);
  const scaled = Math.floor((amount * 10 ** decimals) / 10 ** decimalsOf(currency));
  // Stripe takes thousandths only in tens.
  return decimals === 3 ? scaled - (scaled % 10) : scaled;
}

export function canCharge(total: Money): boolean {
  return stripeAmountOf(total) >= (MINIMUMS[total.currency] ?? 50);
}
