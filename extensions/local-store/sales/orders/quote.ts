import type { Quote } from "devanture/commerce";
import { reckonCart, type PricedCart } from "../cart/price-cart";
import type { Reckoning } from "../pricing/totals";
import type { SalesScope } from "../scope";

/** The checkout page and the order both get their figures here. */
export function quoteCart(
  scope: SalesScope,
  cart: PricedCart,
  country: string,
  wantedMethod: string | null,
): Quote & Reckoning {
  const { needsShipping, totals } = cart.shown;
  const goods = totals.subtotal.amount - totals.discount.amount;
  const shippingMethods = needsShipping ? scope.tariff.shippingMethods(country, goods) : [];
  const shippingMethod =
    shippingMethods.find(({ code }) => code === wantedMethod) ?? shippingMethods[0] ?? null;
  return {
    ...reckonCart(scope, cart, country, shippingMethod),
    cart: cart.shown,
    shippingMethods,
    shippingMethod,
    paymentMethods: [],
  };
}
