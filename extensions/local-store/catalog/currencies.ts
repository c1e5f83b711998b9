import { decimalsOf } from "devanture/commerce/money";
import { UserError, type Shop } from "devanture/core";

/** The shape of `config/currencies.ts`. */
export interface Currencies {
  /** The ISO 4217 code of the currency in which prices are imported and stored. */
  base: string;
  /** What one unit of the base currency is worth in each other currency. */
  rates: Record<string, number>;
}

/** From minor units of the base currency to minor units of the shop's. */
export type Converter = (amount: number) => number;

/** Rounds halves up, on the rate as it is written in decimal and not on its binary neighbour. */
export function createConverter(
  { base, rates }: Currencies,
  { id, currency }: Pick<Shop, "id" | "currency">,
): Converter {
  if (currency === base) return (amount) => amount;
  const rate = rates[currency];
  if (rate === undefined || !Number.isFinite(rate) || rate <= 0) {
    throw new UserError(
      `The shop "${id}" sells in ${currency}, which has no rate above zero. In ` +
        `config/currencies.ts, set rates.${currency} to what 1 ${base} is worth in ${currency}.`,
    );
  }
  const [mantissa = "", exponent = ""] = rate.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const shift = Number(exponent) - (digits.length - 1) + decimalsOf(currency) - decimalsOf(base);
  const numerator = BigInt(digits) * 10n ** BigInt(Math.max(shift, 0));
  const denominator = 10n ** BigInt(Math.max(-shift, 0));
  return (amount) => Number((2n * BigInt(amount) * numerator + denominator) / (2n * denominator));
}
