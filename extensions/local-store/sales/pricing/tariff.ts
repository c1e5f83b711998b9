import { decimalsOf, type ShippingMethod } from "devanture/commerce";
import { UserError, type Shop } from "devanture/core";
import { createConverter, type Converter, type Currencies } from "../../catalog/currencies";
import type { LocalizedText, SalesConfig } from "../settings";
import { percentOf, taxWithin } from "./arithmetic";

function inLocale(text: LocalizedText, locale: string): string {
  if (typeof text === "string") return text;
  return text[locale] ?? text[locale.split("-")[0] ?? ""] ?? Object.values(text)[0] ?? "";
}

/** What one shop charges: its prices, its tax and its shipping. The catalogue and the cart share it. */
export class Tariff {
  readonly countries: string[];
  /** Whose tax its prices hold, until the shopper's country is known. */
  readonly homeCountry: string;
  readonly shownWithTax: boolean;
  /** From the base currency to the shop's, with no regard to tax. */
  readonly exchange: Converter;
  readonly #storedWithTax: boolean;
  readonly #shop: Shop;
  readonly #config: SalesConfig;
  readonly #baseUnit: number;

  constructor(shop: Shop, currencies: Currencies, config: SalesConfig) {
    const { storedWithTax = false, shownWithTax = false } = config.prices?.[shop.id] ?? {};
    this.countries = Object.keys(config.taxRates);
    this.homeCountry = shop.default_country_id ?? new Intl.Locale(shop.locale).region ?? "";
    this.shownWithTax = shownWithTax;
    this.exchange = createConverter(currencies, shop);
    this.#storedWithTax = storedWithTax;
    this.#shop = shop;
    this.#config = config;
    this.#baseUnit = 10 ** decimalsOf(currencies.base);
    if (storedWithTax !== shownWithTax && !this.countries.includes(this.homeCountry)) {
      throw new UserError(
        `The shop "${shop.id}" needs its own country's tax rate to show its prices. Give it a ` +
          "default_country_id in config/stores.ts that is among taxRates in config/sales.ts.",
      );
    }
  }

  /** In percent. A class with no rate of its own has the standard one, apart from "None". */
  taxRate(country: string, taxClass: string | null): number {
    const rates = this.#config.taxRates[country] ?? 0;
    const wanted = taxClass?.toLowerCase();
    if (wanted === "none") return 0;
    if (typeof rates === "number") return rates;
    const own = Object.entries(rates).find(([name]) => name.toLowerCase() === wanted);
    return own?.[1] ?? rates.standard;
  }

  /** From a stored price to the one that the shop shows. */
  readonly price = (stored: number, taxClass: string | null): number => {
    const amount = this.exchange(stored);
    if (this.#storedWithTax === this.shownWithTax) return amount;
    const rate = this.taxRate(this.homeCountry, taxClass);
    return this.shownWithTax ? amount + percentOf(amount, rate) : amount - taxWithin(amount, rate);
  };

  /** @param goods What the lines come to, less the coupon. */
  shippingMethods(country: string, goods: number): ShippingMethod[] {
    const { locale, currency } = this.#shop;
    const minor = (amount: number): number => Math.round(amount * this.#baseUnit);
    return this.#config.shippingMethods
      .filter(({ countries }) => countries?.includes(country) ?? true)
      .map(({ code, label, description, price, freeFrom }) => {
        const isFree = freeFrom !== undefined && goods >= this.exchange(minor(freeFrom));
        return {
          code,
          label: inLocale(label, locale),
          description: description ? inLocale(description, locale) : null,
          price: { amount: isFree ? 0 : this.price(minor(price), null), currency },
        };
      });
  }
}
