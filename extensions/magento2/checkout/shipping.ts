import type { ShippingMethod } from "devanture/commerce";
import type { CartCalls } from "../cart/cart-calls";
import { priceOf } from "../cart/cart-fields";
import type { StoreView } from "../store/store-view";
import { SET_SHIPPING_METHOD, type CheckoutCart } from "./operations";

interface Codes {
  carrier_code: string;
  method_code: string | null;
}

export interface OfferedMethod {
  method: ShippingMethod;
  codes: Codes;
}

/** Picking up in a store needs a place to be chosen, which the checkout doesn't ask for. */
const PICKUP_CARRIER = "instore";

export const codeOf = ({ carrier_code, method_code }: Codes): string =>
  `${carrier_code}_${method_code}`;

export function offeredMethods(view: StoreView, cart: CheckoutCart): OfferedMethod[] {
  const rates = cart.is_virtual ? [] : cart.shipping_addresses[0]?.available_shipping_methods;
  return (rates ?? [])
    .filter((rate) => rate.available && rate.method_code && rate.carrier_code !== PICKUP_CARRIER)
    .map((rate) => ({
      codes: { carrier_code: rate.carrier_code, method_code: rate.method_code },
      method: {
        code: codeOf(rate),
        label: rate.carrier_title || rate.method_title,
        description: (rate.carrier_title && rate.method_title) || null,
        price: priceOf(view, rate),
      },
    }));
}

export async function chooseMethod(
  calls: CartCalls,
  cart: CheckoutCart,
  { codes }: OfferedMethod,
): Promise<CheckoutCart> {
  const selected = cart.shipping_addresses[0]?.selected_shipping_method;
  if (selected && codeOf(selected) === codeOf(codes)) return cart;
  return calls.change(SET_SHIPPING_METHOD, { method: codes }, () => ({
    code: "SHIPPING_UNAVAILABLE",
  }));
}
