import type { APIRequestContext } from "@playwright/test";
import { services } from "./services";
import { signatureOf } from "./stripe-server";

const ADDRESS = {
  firstName: "Test",
  lastName: "Shopper",
  line1: "1 Main Street",
  city: "Springfield",
  region: "IL",
  postcode: "62701",
  country: "US",
};

/** Sends an event to the shop, as Stripe would. */
export function deliver(request: APIRequestContext, event: object, signing = {}) {
  const data = JSON.stringify(event, null, 2);
  const headers = { "stripe-signature": signatureOf(data, signing) };
  return request.post("/stripe/webhook", { data, headers, maxRedirects: 0 });
}

/** A shopper who uses the GraphQL API. The shop has one unit of each mug. */
export function buyerOn(request: APIRequestContext) {
  async function ask(query: string, variables = {}) {
    const response = await request.post("/en/graphql", { data: { query, variables } });
    const { data, errors } = await response.json();
    if (errors) throw new Error(JSON.stringify(errors));
    return Object(Object.values(data)[0]);
  }
  const RESULT = "order { id number status } errors { code }";
  const add = (sku: string) =>
    ask(`mutation { addToCart(items: [{ sku: "${sku}" }]) { errors { code } } }`);

  async function place(sku: string) {
    await add(sku);
    const { totals } = await ask('{ checkout(country: "US") { totals { total { amount } } } }');
    const input = {
      idempotencyKey: crypto.randomUUID(),
      expectedTotal: totals.total.amount,
      email: "shopper@example.com",
      shippingAddress: ADDRESS,
      shippingMethod: "standard",
      paymentMethod: "stripe",
    };
    const query = `mutation ($input: PlaceOrderInput!) { placeOrder(input: $input) { ${RESULT} } }`;
    const { order, errors } = await ask(query, { input });
    const session = services.stripe.sessions.find((each) => each.client_reference_id === order?.id);
    return { order, errors, session: session! };
  }

  return {
    add,
    place,
    /** As on the shopper's return, this has the shop ask Stripe about an unpaid order. */
    statusOf: async ({ id }) => (await ask(`{ order(id: "${id}") { status } }`)).status,
    backOut: ({ id }) => ask(`mutation { cancelPayment(orderId: "${id}") { ${RESULT} } }`),
    isInStock: async (sku: string) => (await ask(`{ product(sku: "${sku}") { inStock } }`)).inStock,
    itemCount: async () => (await ask("{ cart { itemCount } }")).itemCount,
  };
}
