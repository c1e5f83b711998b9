import { decimalsOf } from "devanture/commerce/money";
import { CellError, quoted } from "./cell-error";
import { type DecimalMark, parseDecimal, readsBothWays } from "./number";

export interface PriceFormat {
  currency: string;
  decimals: number;
  /** The ways to write the currency, in capitals: `USD`, `$`, `US$`. */
  signs: Set<string>;
}

const CURRENCY_CODES = new Set(Intl.supportedValuesOf("currency"));

export function priceFormatOf(currency: string): PriceFormat {
  const symbols = (["symbol", "narrowSymbol"] as const).flatMap((currencyDisplay) =>
    ["en", "en-001", "fr"].flatMap((locale) =>
      new Intl.NumberFormat(locale, { style: "currency", currency, currencyDisplay })
        .formatToParts(0)
        .filter(({ type }) => type === "currency")
        .map(({ value }) => value.toUpperCase()),
    ),
  );
  return { currency, decimals: decimalsOf(currency), signs: new Set([currency, ...symbols]) };
}

/** Whether a word or sign names a currency other than the catalogue's. */
export function isForeignCurrency(word: string, { signs }: PriceFormat): boolean {
  const sign = word.toUpperCase();
  return (
    !signs.has(sign) && (CURRENCY_CODES.has(sign) || /^\p{L}{0,3}\p{Sc}\p{L}{0,2}$/u.test(sign))
  );
}

/** `$1,299.00` is the sign `$` and the amount `1,299.00`. Words are taken for signs too. */
export function splitPrice(text: string): { amount: string; signs: string[] } {
  const [, minus = "", before = "", amount = "", after = ""] =
    /^(-?)([\p{L}\p{Sc}]*)\s*(.*?)\s*([\p{L}\p{Sc}]*)$/su.exec(text.normalize("NFKC")) ?? [];
  return {
    amount: minus + amount.replace(/[.,][-–]$/, ""),
    signs: [before, after].filter(Boolean),
  };
}

/** In minor units, exactly, unless `rounded` says that the cell had finer decimals than those. */
export function parsePrice(
  text: string,
  format: PriceFormat,
  mark: DecimalMark | undefined,
): { minorUnits: number; rounded: boolean } {
  const { currency, decimals } = format;
  const { amount, signs } = splitPrice(text);
  const foreign = signs.find((sign) => isForeignCurrency(sign, format));
  if (foreign) {
    throw new CellError(
      `${quoted(text)} is in ${foreign}, but the catalogue's prices are in ${currency}. Convert it, or change the base currency.`,
    );
  }
  if (amount === "" || signs.some((sign) => !format.signs.has(sign.toUpperCase()))) {
    throw new CellError(`${quoted(text)} is not a number. Write the amount alone, as in 12.50.`);
  }

  const { negative, whole, fraction } = parseDecimal(amount, mark);
  if (negative) throw new CellError(`${quoted(text)} is negative. A price is zero or more.`);
  const rounded = fraction.length > decimals;
  // Rounding 1.299 could sell at a thousandth of what was meant.
  if (rounded && readsBothWays(amount)) {
    throw new CellError(
      `${quoted(text)} has more decimals than ${currency}, which has ${decimals}. Round it, or drop the separator if it marks thousands.`,
    );
  }
  const truncated = Number(whole + fraction.slice(0, decimals).padEnd(decimals, "0"));
  return { minorUnits: truncated + (fraction.charAt(decimals) >= "5" ? 1 : 0), rounded };
}
