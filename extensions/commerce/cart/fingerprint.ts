import { digest } from "../digest";
import { Refusal } from "../refusals/refusal";
import type { Cart } from "./backend";

/** Lines have no id or place in it: removing one and adding it again changes nothing. */
export function fingerprintOf({ lines, coupon, needsShipping }: Cart): string {
  const contents = lines.map(({ sku, options, quantity, unitPrice }) =>
    JSON.stringify([sku, options.map(({ value }) => value), quantity, unitPrice.amount]),
  );
  return digest(contents.sort(), coupon?.code, needsShipping);
}

/** Refuses a cart that is not the one that the shopper saw, if the client has said which that was. */
export function requireSameCart(cart: Cart, expectedCart: string | undefined): void {
  if (expectedCart === undefined || expectedCart === fingerprintOf(cart)) return;
  throw new Refusal({ code: "CART_CHANGED" });
}
