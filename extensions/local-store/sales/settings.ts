import { decimalsOf } from "devanture/commerce/money";
import { UserError } from "devanture/core";
import { z } from "zod";

const regionNames = new Intl.DisplayNames("en", { type: "region", fallback: "none" });

/** `Intl` also has names for aliases such as UK, which no address form sends. */
const isCountry = (code: string): boolean =>
  /^[A-Z]{2}$/.test(code) &&
  regionNames.of(code) !== undefined &&
  new Intl.Locale(`und-${code}`).region === code;

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

const name = z.string().trim().min(1);

/** One text, or one for each locale (`fr-CA`) or language (`fr`). The first is the fallback. */
const text = z.union([name, z.record(name, name).refine((all) => Object.keys(all).length > 0)]);

const percent = z.number().min(0).max(100);

const shippingMethod = z.strictObject({
  code: name,
  label: text,
  description: text.optional(),
  price: z.number().min(0),
  /** It is free when the lines, less the coupon, come to this much. */
  freeFrom: z.number().min(0).optional(),
  /** Every country by default. */
  countries: z.array(z.string()).min(1).optional(),
});

/** Null lifts it. */
const limit = z.int().min(1).nullable().optional();

const unpaidCap = z.strictObject({ orders: limit, units: limit }).optional();

const schema = z.strictObject({
  /** That of special prices' and coupons' dates, such as `Europe/Paris`. UTC by default. */
  timeZone: z.string().refine(isTimeZone, 'Name a time zone, such as "Europe/Paris".').optional(),
  /** By country: one rate, or a `standard` one and those of other tax classes. */
  taxRates: z.record(
    z.string(),
    z.union([percent, z.object({ standard: percent }).catchall(percent)]),
  ),
  shippingMethods: z.array(shippingMethod),
  prices: z
    .record(z.string(), z.strictObject({ storedWithTax: z.boolean(), shownWithTax: z.boolean() }))
    .optional(),
  /** From one network address. */
  ordersPerHour: limit,
  unpaidOrders: z
    .strictObject({
      /** For payments that the merchant confirms, such as a bank transfer. Null means never. */
      expireAfterDays: z.number().positive().max(365).nullable().optional(),
      /** How many may await payment at once, and how many units of stock they may hold in all. */
      perShopper: unpaidCap,
      perNetworkAddress: unpaidCap,
    })
    .optional(),
});

/** The shape of `config/sales.ts`. */
export type SalesConfig = z.infer<typeof schema>;

export type LocalizedText = z.infer<typeof text>;

function mistakesIn({ taxRates, shippingMethods }: SalesConfig, baseCurrency: string): string[] {
  const countries = Object.keys(taxRates);
  const mistakes = countries
    .filter((code) => !isCountry(code))
    .map((code) => `taxRates: "${code}" is not a country's ISO code, such as GB or US.`);
  if (countries.length === 0) mistakes.push("taxRates must name a country that the shop sells to.");

  const decimals = decimalsOf(baseCurrency);
  for (const method of shippingMethods) {
    const at = `The shipping method "${method.code}"`;
    if (shippingMethods.find(({ code }) => code === method.code) !== method) {
      mistakes.push(`${at} is there twice.`);
    }
    for (const amount of [method.price, method.freeFrom ?? 0]) {
      if (Number(amount.toFixed(decimals)) === amount) continue;
      mistakes.push(
        `${at} has the amount ${amount}, but ${baseCurrency} has ${decimals} decimals.`,
      );
    }
    for (const code of method.countries?.filter((one) => !countries.includes(one)) ?? []) {
      mistakes.push(`${at} goes to "${code}", which is not in taxRates.`);
    }
  }
  return mistakes;
}

export function readSalesConfig(given: unknown, baseCurrency: string): SalesConfig {
  const { data, error } = schema.safeParse(given);
  const mistakes = error ? [z.prettifyError(error)] : mistakesIn(data, baseCurrency);
  if (data && mistakes.length === 0) return data;
  throw new UserError(["config/sales.ts is not valid:", ...mistakes].join("\n"));
}
