import { GraphQLError } from "graphql";

/** The base URL in the recordings. Nothing is ever requested from it. */
export const BASE = "https://magento2-instance.vuestorefront.io/";

/** The second store view has no product suffix, and a slash as its category suffix. */
export const STORES = {
  default: {
    locale: "en_US",
    productSuffix: ".html",
    categorySuffix: ".html",
    currencies: ["USD"],
  },
  french: { locale: "fr_FR", productSuffix: null, categorySuffix: "/", currencies: ["EUR", "USD"] },
};

export const RATES = { USD: 1, EUR: 0.93 };

export const uid = (id) => Buffer.from(String(id)).toString("base64");
export const fromUid = (text) => Buffer.from(text, "base64").toString();

export const round = (value) => Math.round(value * 100) / 100;
export const convert = (base, { currency }) => round(base * RATES[currency]);
export const money = (value, { currency }) => ({ value: round(value), currency });

const failure = (category) => (message) => new GraphQLError(message, { extensions: { category } });

export const badInput = failure("graphql-input");
export const noSuchEntity = failure("graphql-no-such-entity");
export const notAuthenticated = failure("graphql-authentication");
export const notAuthorised = failure("graphql-authorization");

export const internal = () => new GraphQLError("Internal server error");

/** Several complaints of one resolver, which Magento's ErrorHandler reports without their path. */
export const aggregated = (messages) =>
  new GraphQLError("Several errors", { extensions: { parts: messages.map(badInput) } });
