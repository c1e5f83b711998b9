import type { SalesConfig } from "devanture/local-store";

/** These are samples: check every rate and price. Amounts are in the base currency. */
const sales: SalesConfig = {
  // Special prices and coupons start and end by the clocks of this zone, such as "Europe/Paris".
  timeZone: "UTC",

  // The countries that the shops sell to, each with its tax in percent.
  taxRates: { US: 8, CA: 0, GB: 0, FR: 20, BE: 21, DE: 19, ES: 21, IE: 23, IT: 22, NL: 21 },

  shippingMethods: [
    {
      code: "standard",
      label: { en: "Standard", fr: "Standard" },
      description: { en: "3 to 5 working days", fr: "3 à 5 jours ouvrés" },
      price: 5,
      freeFrom: 150,
    },
    {
      code: "express",
      label: { en: "Express", fr: "Express" },
      description: { en: "1 to 2 working days", fr: "1 à 2 jours ouvrés" },
      price: 15,
      countries: ["US", "FR"],
    },
  ],

  // By shop. One that is not listed stores and shows its prices without tax.
  prices: { fr: { storedWithTax: true, shownWithTax: true } },

  // An unpaid order holds its stock, so these keep one visitor from holding all of it. Null lifts one.
  ordersPerHour: 60,
  unpaidOrders: {
    expireAfterDays: 7,
    perShopper: { orders: 10, units: 1000 },
    perNetworkAddress: { orders: 50, units: 2000 },
  },
};

export default sales;
