/** An amount as a whole number of the currency's smallest unit: 1250 USD is $12.50, 1250 JPY is ¥1,250. */
export interface Money {
  amount: number;
  currency: string;
}

const formats = new Map<string, Intl.NumberFormat>();
const decimals = new Map<string, number>();

function formatOf(locale: string, currency: string): Intl.NumberFormat {
  const key = `${locale} ${currency}`;
  let format = formats.get(key);
  if (!format) {
    format = new Intl.NumberFormat(locale, { style: "currency", currency });
    formats.set(key, format);
  }
  return format;
}

/** How many decimals a currency has: 2 for USD, 0 for JPY, 3 for KWD. */
export function decimalsOf(currency: string): number {
  const count =
    decimals.get(currency) ?? formatOf("en", currency).resolvedOptions().maximumFractionDigits ?? 2;
  decimals.set(currency, count);
  return count;
}

export function formatMoney({ amount, currency }: Money, locale: string): string {
  return formatOf(locale, currency).format(amount / 10 ** decimalsOf(currency));
}
