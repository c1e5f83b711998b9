import type { Money, Totals } from "devanture/commerce";
import { percentOf, spread, sum, taxWithin } from "./arithmetic";

export interface Charge {
  amount: number;
  /** In percent. */
  taxRate: number;
}

export interface Bill {
  currency: string;
  /** Whether the amounts already hold their tax. */
  includesTax: boolean;
  lines: Charge[];
  /** Off the lines, and never off the shipping. It is cut down to what they come to. */
  discount: number;
  shipping: Charge | null;
}

export interface Reckoning {
  totals: Totals;
  /** Each line's shares. What is left of the tax is the shipping's. */
  lines: { discount: number; tax: number }[];
}

/** Tax is rounded once for each rate, then shared out, so that many small lines don't drift. */
function taxesOf(charges: Charge[], includesTax: boolean): number[] {
  const rates = new Set(charges.map(({ taxRate }) => taxRate));
  const byRate = [...rates].map((rate) => {
    const amounts = charges.map(({ amount, taxRate }) => (taxRate === rate ? amount : 0));
    return spread((includesTax ? taxWithin : percentOf)(sum(amounts), rate), amounts);
  });
  return charges.map((_charge, index) => sum(byRate.map((shares) => shares[index] ?? 0)));
}

export function reckon({ currency, includesTax, lines, shipping, ...bill }: Bill): Reckoning {
  const amounts = lines.map(({ amount }) => amount);
  const subtotal = sum(amounts);
  const discount = Math.min(bill.discount, subtotal);
  const discounts = spread(discount, amounts);
  const discounted = lines.map(({ amount, taxRate }, index) => ({
    amount: amount - (discounts[index] ?? 0),
    taxRate,
  }));
  const taxes = taxesOf(shipping ? [...discounted, shipping] : discounted, includesTax);
  const tax = sum(taxes);

  const money = (amount: number): Money => ({ amount, currency });
  return {
    totals: {
      subtotal: money(subtotal),
      discount: money(discount),
      shipping: shipping && money(shipping.amount),
      tax: money(tax),
      total: money(subtotal - discount + (shipping?.amount ?? 0) + (includesTax ? 0 : tax)),
      includesTax,
    },
    lines: discounts.map((share, index) => ({ discount: share, tax: taxes[index] ?? 0 })),
  };
}
