import { expect, test } from "vitest";
import { readOrderRequest } from "./order-request";
import { quoteCheckout } from "./quote";

const access = { id: "cart", token: null };
const totals = { total: { amount: 500, currency: "EUR" } };
const cart = { lines: [{ notices: [] }], coupon: null, needsShipping: true, totals };
const post = { code: "post" };
const NO_SHIPPING = { shippingMethods: [], shippingMethod: null };

/** A German shop that names no country of its own, on a backend that quotes this. */
function contextWith(quoted: object = {}) {
  const methods = {
    shippingMethods: [post],
    shippingMethod: post,
    paymentMethods: [{ code: "cheque" }],
  };
  const Checkout = {
    countries: async () => [{ code: "BE" }, { code: "DE" }],
    quote: async () => ({ cart, totals, ...methods, ...quoted }),
  };
  return {
    config: { shop: { id: "de", locale: "de-DE", default_country_id: null }, settings: {} },
    services: { DI: { Cart: { read: async () => cart }, Checkout } },
    user: { session: { get: async () => ({ carts: { de: access } }) } },
  };
}

function problemsOf(quoted: object, shippingMethod: string) {
  const place = { line1: "Ring 1", city: "Bonn", postcode: "53111", country: "DE" };
  const shippingAddress = { firstName: "Ada", lastName: "Byron", ...place };
  const input = { email: "a@example.com", shippingAddress, shippingMethod, expectedTotal: 500 };
  return readOrderRequest(contextWith(quoted), access, input).catch(({ problems }) => problems);
}

test("starts a checkout in the country of the shop's locale", async () => {
  expect((await quoteCheckout(contextWith(), {})).country.code).toBe("DE");
});

test.each([
  [{}, "", "REQUIRED", "shippingMethod"],
  [NO_SHIPPING, "", "SHIPPING_UNAVAILABLE", "shippingMethod"],
  [{}, "post", "REQUIRED", "paymentMethod"],
  [{ paymentMethods: [] }, "post", "PAYMENT_UNAVAILABLE", "paymentMethod"],
])("asks for a choice only if there is one: %j, %j, %s", async (quoted, chosen, code, field) => {
  expect(await problemsOf(quoted, chosen)).toEqual([{ code, field }]);
});

test("asks a guest to log in when the backend sells only to customers", async () => {
  const problems = await problemsOf({ ...NO_SHIPPING, needsLogin: true }, "");
  expect(problems).toEqual([{ code: "ACCOUNT_REQUIRED" }]);
});
