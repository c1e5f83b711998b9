import { formatMoney, obstaclesOf, Refusal, requireSameCart } from "devanture/commerce";
import type { Cart, Order, OrderRequest } from "devanture/commerce";

import { toCart } from "../cart/cart-fields";
import { READ_CART } from "../cart/operations";
import { inMagentosWords } from "../client/errors";
import { cartAddressInput } from "./addresses";
import { PLACE_ORDER, SET_BILLING_ADDRESS, SET_GUEST_EMAIL } from "./operations";
import { SET_PAYMENT_METHOD, SET_SHIPPING_ADDRESS, type CheckoutCart } from "./operations";
import type { CheckoutSources } from "./quote";
import { chooseMethod, codeOf, offeredMethods } from "./shipping";

function requireBuyable(cart: Cart): void {
  const problems = obstaclesOf(cart);
  if (problems.length > 0) throw new Refusal(...problems);
}

/** Gives the method's label. */
async function setShipping(
  { view, countries, calls }: CheckoutSources,
  { shippingAddress, shippingMethod }: OrderRequest,
): Promise<string | null> {
  if (!shippingAddress) return null;
  const address = await cartAddressInput(countries, shippingAddress);
  const cart = await calls.change(SET_SHIPPING_ADDRESS, { address });
  const chosen = offeredMethods(view, cart).find(({ method }) => method.code === shippingMethod);
  if (!chosen) throw new Refusal({ code: "SHIPPING_UNAVAILABLE" });
  await chooseMethod(calls, cart, chosen);
  return chosen.method.label;
}

/** Magento keeps the delivery on the cart, where a quote for another tab may have just changed it. */
function requireSameDelivery(cart: CheckoutCart, request: OrderRequest): void {
  if (!request.shippingAddress) return;
  const { country, postcode } = request.shippingAddress;
  const [place] = cart.shipping_addresses;
  const rate = place?.selected_shipping_method;
  const isSamePlace = place?.country === country && (!postcode || place.postcode === postcode);
  if (isSamePlace && rate && codeOf(rate) === request.shippingMethod) return;
  throw new Refusal({ code: "CART_CHANGED" });
}

async function submit({ view, calls }: CheckoutSources): Promise<string> {
  let refusal = new Refusal({ code: "TRY_AGAIN" });
  try {
    const number = await calls.change(PLACE_ORDER, {}, inMagentosWords);
    if (number !== null) return number;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refusal = error;
  }
  // Magento's sentence doesn't name the product that sold out meanwhile.
  requireBuyable(toCart(view, await calls.read(READ_CART)));
  throw refusal;
}

/** The order as it was placed, since Magento 2.4.6 lets no guest read one. */
export async function placeOrder(
  sources: CheckoutSources,
  request: OrderRequest,
  isGuest: boolean,
): Promise<Order> {
  const { view, countries, calls } = sources;
  const { email, billingAddress, payment } = request;
  if (isGuest) await calls.change(SET_GUEST_EMAIL, { email }, () => ({ code: "INVALID_EMAIL" }));
  await calls.change(SET_BILLING_ADDRESS, {
    address: await cartAddressInput(countries, billingAddress),
  });
  const shippingMethod = await setShipping(sources, request);
  const ready = await calls.change(SET_PAYMENT_METHOD, { code: payment.code }, () => ({
    code: "PAYMENT_UNAVAILABLE",
  }));

  const cart = toCart(view, ready);
  const { totals } = cart;
  requireBuyable(cart);
  if (totals.total.amount !== request.expectedTotal)
    throw new Refusal({
      code: "TOTAL_CHANGED",
      total: formatMoney(totals.total, view.shop.locale),
    });
  requireSameCart(cart, request.expectedCart);
  requireSameDelivery(ready, request);

  const number = await submit(sources);
  return {
    id: number,
    number,
    placedAt: new Date().toISOString(),
    status: totals.total.amount === 0 ? "PAID" : "AWAITING_PAYMENT",
    email,
    lines: cart.lines.map(({ id: _id, notices: _notices, ...line }) => line),
    totals,
    couponCode: cart.coupon?.code ?? null,
    shippingAddress: request.shippingAddress,
    billingAddress,
    shippingMethod,
    payment: { code: payment.code, label: payment.label, instructions: null },
  };
}
