import { decimalsOf } from "devanture/commerce";
import { expect, test } from "vitest";
import { canCharge, stripeAmountOf } from "./amounts";

const money = (value: number, currency: string) => ({
  amount: Math.round(value * 10 ** decimalsOf(currency)),
  currency,
});

test.each([
  [12.57, "USD", 1257],
  [500, "JPY", 500],
  [500, "MGA", 500],
  [500, "ISK", 50_000],
  [500, "UGX", 50_000],
  [500, "HUF", 50_000],
  [500, "TWD", 50_000],
  [500, "IDR", 50_000],
  [500, "ALL", 50_000],
  [5.12, "KWD", 5120],
  [5.129, "KWD", 5120],
])("%d %s is %d for Stripe", (value, currency, expected) => {
  expect(stripeAmountOf(money(value, currency))).toBe(expected);
});

test.each([
  [0.5, 0.49, "EUR"],
  [0.3, 0.29, "GBP"],
  [50, 49, "JPY"],
  [175, 174, "HUF"],
])("%d can be charged and %d cannot, in %s", (least, less, currency) => {
  expect([least, less].map((value) => canCharge(money(value, currency)))).toEqual([true, false]);
});
