import type { GraphQLContext } from "devanture/graphql";
import type { Cart, CartAccess } from "../cart/backend";
import { requireSameCart } from "../cart/fingerprint";
import { obstaclesOf } from "../cart/obstacles";
import { formatMoney } from "../money";
import { offersFor } from "../payment/offers";
import { FREE } from "../payment/register";
import { Refusal } from "../refusals/refusal";
import { partOf } from "../shopper/backends";
import { Form, type Typed } from "../shopper/form";
import { readAddress, type AddressInput } from "./address";
import type { OrderRequest } from "./backend";
import { countriesOf } from "./countries";

export interface PlaceOrderInput {
  idempotencyKey: string;
  expectedTotal: number;
  expectedCart?: Typed;
  email?: Typed;
  shippingAddress?: AddressInput | null;
  billingAddress?: AddressInput | null;
  shippingMethod?: Typed;
  paymentMethod?: Typed;
  saveAddress?: boolean | null;
}

type Buyer = Pick<OrderRequest, "email" | "shippingAddress" | "billingAddress">;

async function readBuyer(
  context: GraphQLContext,
  { token }: CartAccess,
  cart: Cart,
  input: PlaceOrderInput,
): Promise<Buyer> {
  const countries = await countriesOf(context);
  const customer = token ? await partOf(context, "Customers").customer(token) : null;
  const form = new Form();
  for (const problem of obstaclesOf(cart)) form.report(problem);

  const email = customer?.email ?? form.email("email", input.email);
  const shippingAddress = cart.needsShipping
    ? readAddress(form, "shippingAddress", input.shippingAddress ?? {}, countries)
    : null;
  const billingAddress =
    shippingAddress && !input.billingAddress
      ? shippingAddress
      : readAddress(form, "billingAddress", input.billingAddress ?? {}, countries);
  form.check();
  return { email, shippingAddress, billingAddress };
}

/** Checks the form against the cart, and against a quote for its address. */
export async function readOrderRequest(
  context: GraphQLContext,
  access: CartAccess,
  input: PlaceOrderInput,
): Promise<OrderRequest> {
  const cart = await partOf(context, "Cart").read(access);
  if (cart.lines.length === 0) throw new Refusal({ code: "CART_EMPTY" });
  const buyer = await readBuyer(context, access, cart, input);

  const form = new Form();
  const { idempotencyKey, expectedTotal } = input;
  const shippingMethod = cart.needsShipping
    ? form.optional("shippingMethod", input.shippingMethod)
    : null;
  const { country, region, postcode } = buyer.shippingAddress ?? buyer.billingAddress;
  const destination = { country, region, postcode };
  const quote = await partOf(context, "Checkout").quote(access, { destination, shippingMethod });
  if (quote.needsLogin) throw new Refusal({ code: "ACCOUNT_REQUIRED" });
  // Another shopper may have bought the last one since the cart was read.
  for (const problem of obstaclesOf(quote.cart)) form.report(problem);
  if (cart.needsShipping && quote.shippingMethod?.code !== shippingMethod) {
    const isLeftBlank = !shippingMethod && quote.shippingMethods.length > 0;
    form.report({
      code: isLeftBlank ? "REQUIRED" : "SHIPPING_UNAVAILABLE",
      field: "shippingMethod",
    });
  }
  form.check();

  const { total } = quote.totals;
  if (total.amount !== expectedTotal) {
    throw new Refusal({ code: "TOTAL_CHANGED", total: formatMoney(total, context.intl.locale) });
  }
  const expectedCart = input.expectedCart ?? undefined;
  requireSameCart(quote.cart, expectedCart);
  const offers = offersFor(context, quote);
  const payment = offers.find(({ code }) => code === input.paymentMethod || code === FREE);
  if (!payment) {
    const isLeftBlank = !input.paymentMethod && offers.length > 0;
    throw new Refusal({
      code: isLeftBlank ? "REQUIRED" : "PAYMENT_UNAVAILABLE",
      field: "paymentMethod",
    });
  }
  return { ...buyer, idempotencyKey, expectedTotal, expectedCart, shippingMethod, payment };
}
