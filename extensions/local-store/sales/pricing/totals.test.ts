import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { percentOf, spread, sum } from "./arithmetic";
import { Tariff } from "./tariff";
import { reckon } from "./totals";

const SEEDED = { seed: 20_261, numRuns: 1000 };

const amount = fc.oneof(fc.nat(30), fc.nat(100_000), fc.nat(1e12));
const taxRate = fc.constantFrom(0, 2.1, 5.5, 8.875, 19, 20, 27, 100);
const charge = fc.record({ amount, taxRate });

test("spreads an amount to the last unit, each share within one of its due", () => {
  const weights = fc.array(fc.nat(1e6), { minLength: 1 }).filter((all) => sum(all) > 0);
  const property = fc.property(fc.nat(1e9), weights, (whole, parts) => {
    const shares = spread(whole, parts);
    expect(sum(shares)).toBe(whole);
    for (const [at, share] of shares.entries()) {
      expect(Math.abs(share - (whole * parts[at]) / sum(parts))).toBeLessThan(1);
    }
  });
  fc.assert(property, SEEDED);
});

test("rounds halves up where floating point would not", () => {
  expect([percentOf(1500, 2.3), percentOf(1005, 10), percentOf(1, 49.9999)]).toEqual([35, 101, 0]);
});

describe.each([
  ["JPY", 151.37],
  ["EUR", 0.92],
  ["KWD", 0.307],
])("totals in %s", (currency, rate) => {
  const shop = { id: "x", locale: "en", currency, default_country_id: "FR" };
  const tariffOf = (prices) =>
    new Tariff(
      shop,
      { base: "USD", rates: { [currency]: rate } },
      { taxRates: { FR: 20 }, shippingMethods: [], prices: { x: prices } },
    );

  test("add up to the minor unit, over the lines too", () => {
    const line = fc.record({
      price: fc.nat(1e8),
      quantity: fc.integer({ min: 1, max: 999 }),
      taxRate,
    });
    const carts = fc.record({
      prices: fc.record({ storedWithTax: fc.boolean(), shownWithTax: fc.boolean() }),
      items: fc.array(line, { maxLength: 30 }),
      discount: amount,
      shipping: fc.option(charge),
    });
    const property = fc.property(carts, ({ prices, items, discount, shipping }) => {
      const { price, shownWithTax: includesTax } = tariffOf(prices);
      const lines = items.map((item) => ({
        ...item,
        amount: price(item.price, null) * item.quantity,
      }));
      const { totals, lines: shares } = reckon({
        currency,
        includesTax,
        lines,
        discount,
        shipping,
      });

      const paid = lines.map((one, at) => ({ ...one, amount: one.amount - shares[at].discount }));
      const charges = shipping ? [...paid, shipping] : paid;
      const exactTax = (one) =>
        (one.amount * one.taxRate) / (100 + (includesTax ? one.taxRate : 0));
      const rates = new Set(charges.map((one) => one.taxRate)).size;
      const taxes = shares.map(({ tax }) => tax);
      if (shipping) taxes.push(totals.tax.amount - sum(taxes));

      expect(Number.isSafeInteger(totals.total.amount)).toBe(true);
      expect(Math.min(0, ...taxes, ...paid.map((one) => one.amount))).toBe(0);
      expect(sum(shares.map((share) => share.discount))).toBe(totals.discount.amount);
      expect(totals.discount.amount).toBe(Math.min(discount, totals.subtotal.amount));
      expect(sum(taxes)).toBe(totals.tax.amount);
      expect(totals.total.amount).toBe(
        sum(charges.map((one) => one.amount)) + (includesTax ? 0 : sum(taxes)),
      );
      expect(Math.abs(totals.tax.amount - sum(charges.map(exactTax)))).toBeLessThan(
        rates / 2 + 0.1,
      );
      const drift = charges.map((one, at) => Math.abs(taxes[at] - exactTax(one)));
      expect(Math.max(0, ...drift)).toBeLessThan(1.6);
    });
    fc.assert(property, SEEDED);
  });
});
