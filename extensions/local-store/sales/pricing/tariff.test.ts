import { expect, test } from "vitest";
import { readSalesConfig } from "../settings";
import { Tariff } from "./tariff";

const post = { code: "post", label: { en: "Post", fr: "Poste" }, price: 4.35, freeFrom: 50 };
const config = {
  taxRates: { FR: { standard: 20, Books: 5.5 }, US: 0 },
  shippingMethods: [post, { code: "bike", label: "Bike", price: 9, countries: ["FR"] }],
};

function tariff(storedWithTax: boolean, shownWithTax: boolean, locale = "fr-FR") {
  const shop = { id: "a", locale, currency: "EUR", default_country_id: null };
  const prices = { a: { storedWithTax, shownWithTax } };
  return new Tariff(
    shop,
    { base: "EUR", rates: {} },
    readSalesConfig({ ...config, prices }, "EUR"),
  );
}

test("adds or takes out the home country's tax, by the product's class", () => {
  const classes = ["Taxable Goods", "books", "None"];
  expect(classes.map((name) => tariff(false, true).price(1000, name))).toEqual([1200, 1055, 1000]);
  expect(classes.map((name) => tariff(true, false).price(1200, name))).toEqual([1000, 1137, 1200]);
  expect(tariff(true, true).price(1000, null)).toBe(1000);
  expect(() => tariff(false, true, "de-DE")).toThrow(/"a" needs its own country's tax rate/);
});

test("offers a country its own methods, in the shop's language, and free from their threshold", () => {
  const offered = (country: string, goods: number) =>
    tariff(true, true)
      .shippingMethods(country, goods)
      .map(({ label, price }) => `${label} ${price.amount}`);
  expect(offered("FR", 4999)).toEqual(["Poste 435", "Bike 900"]);
  expect(offered("US", 5000)).toEqual(["Poste 0"]);
});

test.each([
  [{ taxRates: { FR: 20, UK: 20 } }, '"UK" is not a country\'s ISO code'],
  [{ taxRates: { FR: 120 } }, "taxRates.FR"],
  [{ taxRates: {}, shippingMethods: [] }, "must name a country"],
  [{ shippingMethods: [post, { ...post }] }, '"post" is there twice'],
  [{ shippingMethods: [{ ...post, price: 4.355 }] }, "EUR has 2 decimals"],
  [{ shippingMethods: [{ ...post, price: "4,35" }] }, "shippingMethods[0].price"],
  [{ shippingMethods: [{ ...post, countries: ["DE"] }] }, 'goes to "DE", which is not in taxRates'],
  [{ shipping: [] }, 'Unrecognized key: "shipping"'],
])("refuses the settings %j", (mistake, message) => {
  expect(() => readSalesConfig({ ...config, ...mistake }, "EUR")).toThrow(message);
});
